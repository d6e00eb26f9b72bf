foreach(part main_job manual bash zsh fish)
  add_test(NAME Installed.${part}
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installed_test.sh ${PROJECT_BINARY_DIR} ${part})
  set_tests_properties(Installed.${part} PROPERTIES
                       LABELS packaging_tests SKIP_RETURN_CODE 77 TIMEOUT 300)
endforeach()
