pasqal_library(pasqal_syntax pasqal_base PkgConfig::tree_sitter)
