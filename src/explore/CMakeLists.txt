pasqal_library(pasqal_explore pasqal_views pasqal_report)

# The page's files become one template. Scripts share one scope, in this order.
set(parts page.html page.css data.js words.js dom.js pane.js source.js listings.js scope.js
          sizes.js views.js controls.js main.js)
list(TRANSFORM parts PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/page/)
add_custom_command(
  OUTPUT page_template.cpp
  COMMAND ${CMAKE_COMMAND} "-DPARTS=${parts}" -DOUTPUT=page_template.cpp
          -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake
  DEPENDS ${parts} embed.cmake
  VERBATIM)
target_sources(pasqal_explore PRIVATE page_template.cpp)
set_source_files_properties(page_template.cpp PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
