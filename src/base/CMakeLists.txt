pasqal_library(pasqal_base fmt::fmt PkgConfig::xxhash)
