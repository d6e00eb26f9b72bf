add_executable(benchmark_program print_program.cpp)
target_link_libraries(benchmark_program PRIVATE pasqal_test_support pasqal_warnings)
set(programs benchmark_program)

find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(in_process_benchmarks in_process.cpp)
  target_link_libraries(in_process_benchmarks PRIVATE pasqal_test_support pasqal_languages
    PkgConfig::tree_sitter benchmark::benchmark_main pasqal_warnings)
  list(APPEND programs in_process_benchmarks)
endif()

set_target_properties(${programs} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
