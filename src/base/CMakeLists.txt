pasqal_library(pasqal_base fmt::fmt-header-only PkgConfig::xxhash)
