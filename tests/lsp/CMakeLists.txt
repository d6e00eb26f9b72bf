pasqal_test(lsp_tests pasqal_languages nlohmann_json::nlohmann_json)
target_sources(lsp_tests PRIVATE ../properties/project_files.cpp)
target_compile_definitions(lsp_tests PRIVATE PASQAL_PROGRAM="$<TARGET_FILE:pasqal>")
add_dependencies(lsp_tests pasqal)

# The parser as Neovim loads it.
add_library(pasqal_parser_module MODULE ${PROJECT_SOURCE_DIR}/tree-sitter-pasqal/src/parser.c)
set_target_properties(pasqal_parser_module PROPERTIES COMPILE_OPTIONS -fno-sanitize=all
                                                      LINK_OPTIONS -fno-sanitize=all)

# A test that needs another program is listed as not run where that is missing.
function(pasqal_editor_test name needed)
  find_program(PASQAL_${needed} ${needed})
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS editor_tests TIMEOUT 900
    ENVIRONMENT "PASQAL_PARSER=$<TARGET_FILE:pasqal_parser_module>;LC_ALL=C.UTF-8"
    ENVIRONMENT_MODIFICATION PATH=path_list_prepend:${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
  if(NOT PASQAL_${needed})
    set_tests_properties(${name} PROPERTIES DISABLED ON)
  endif()
endfunction()

pasqal_editor_test(Neovim nvim
  nvim --headless --clean -n -c "luafile tests/lsp/neovim_test.lua" -c cquit)
pasqal_editor_test(VsCodeExtension npm tests/lsp/vscode_test.sh)
