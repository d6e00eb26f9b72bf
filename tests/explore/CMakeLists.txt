# Debian's Selenium is for Debian's Python, which need not be the first on PATH.
find_program(PASQAL_SYSTEM_PYTHON python3 HINTS /usr/bin)
if(PASQAL_SYSTEM_PYTHON)
  add_test(NAME ExplorePage.InChromium
           COMMAND ${PASQAL_SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/page_test.py)
  set_tests_properties(ExplorePage.InChromium PROPERTIES
                       ENVIRONMENT PASQAL=$<TARGET_FILE:pasqal>
                       LABELS explore_tests SKIP_RETURN_CODE 77 TIMEOUT 900)
endif()
