pasqal_library(pasqal_test_support pasqal_base)
target_include_directories(pasqal_test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)

add_subdirectory(minileng)
add_subdirectory(pasqal)
add_subdirectory(compilation)
