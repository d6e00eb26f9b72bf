pasqal_library(pasqal_syntax pasqal_base PkgConfig::tree_sitter)

# Tree-sitter 0.26 has no cancellation flag.
target_compile_definitions(pasqal_syntax PRIVATE
  PASQAL_PARSE_CAN_STOP=$<VERSION_LESS:${tree_sitter_VERSION},0.26>)
