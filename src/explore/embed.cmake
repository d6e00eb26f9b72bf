# usage: cmake -DPARTS=FILES -DOUTPUT=FILE -P embed.cmake
# Puts the styles and scripts into the HTML, and that into a C++ source.
foreach(part IN LISTS PARTS)
  cmake_path(GET part EXTENSION extension)
  file(READ ${part} text)
  string(APPEND all${extension} "${text}")
endforeach()

string(REPLACE "/*STYLE*/" "${all.css}" page "${all.html}")
string(REPLACE "/*SCRIPT*/" "${all.js}" page "${page}")
file(WRITE ${OUTPUT} "#include \"explore/page_template.h\"

const std::string_view pasqal::explore::kPageTemplate = R\"page(${page})page\";
")
