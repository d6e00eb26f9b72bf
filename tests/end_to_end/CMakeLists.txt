pasqal_test(end_to_end_tests pasqal_command_line pasqal_test_support nlohmann_json::nlohmann_json)
target_compile_definitions(end_to_end_tests PRIVATE
  PASQAL_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
add_dependencies(end_to_end_tests pasqal)
