if(NOT TARGET pasqal_languages)
  return()
endif()

pasqal_library(pasqal_cold_comparison pasqal_test_support pasqal_languages)
