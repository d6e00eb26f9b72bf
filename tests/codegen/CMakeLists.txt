if(NOT TARGET pasqal_languages)
  return()
endif()

pasqal_test(codegen_tests pasqal_cold_comparison pasqal_ens2001_codegen pasqal_interpreter)
