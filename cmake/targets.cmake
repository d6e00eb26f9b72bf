include(${CMAKE_CURRENT_LIST_DIR}/sanitizers.cmake)

option(PASQAL_WERROR "Treat compiler warnings as errors" OFF)

add_library(pasqal_warnings INTERFACE)
target_compile_options(pasqal_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
  # g++ 12 reports overlapping copies inside std::string that cannot happen (GCC bug 105329).
  $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
  $<$<BOOL:${PASQAL_WERROR}>:-Werror>)

# One library per folder: it sees only the layers it names, so the linker enforces their direction.
function(pasqal_library name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${name} PUBLIC ${ARGN} PRIVATE pasqal_warnings)
endfunction()

# A generated parser is compiled as it comes, without the project's warnings.
function(pasqal_grammar name folder)
  add_library(${name} STATIC ${folder}/src/parser.c)
  target_include_directories(${name} PRIVATE ${folder}/src)
  # Its lexer searches a short table at each character. Unrolled, the search becomes a jump.
  if(CMAKE_C_COMPILER_ID STREQUAL GNU AND NOT PASQAL_SANITIZE)
    target_compile_options(${name} PRIVATE -O3 --param=max-completely-peel-times=64
                           --param=max-completely-peeled-insns=2000 --param=max-peel-branches=128)
  endif()
endfunction()

# One GoogleTest program per folder of tests.
function(pasqal_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name} ${sources})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_compile_definitions(${name} PRIVATE PASQAL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # The time goes to the code under test; optimising the tests themselves only slows the build.
  target_compile_options(${name} PRIVATE -O0)
  target_link_libraries(${name} PRIVATE ${ARGN} pasqal_warnings GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES LABELS ${name} TIMEOUT 900)
endfunction()
