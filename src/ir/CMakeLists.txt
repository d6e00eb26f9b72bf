pasqal_library(pasqal_ir pasqal_base)
