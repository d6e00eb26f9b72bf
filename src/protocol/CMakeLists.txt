# The client links this and no other library of the compiler, whose headers lend it plain structs.
pasqal_library(pasqal_protocol PkgConfig::xxhash)
