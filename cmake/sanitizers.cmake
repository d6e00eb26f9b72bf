set(PASQAL_SANITIZE "" CACHE STRING "Sanitizers to build everything with, as -fsanitize= lists them")

if(PASQAL_SANITIZE)
  # -O1 and line tables alone keep the build quick, and the reports readable.
  add_compile_options(-fsanitize=${PASQAL_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -O1 -g1)
  add_compile_definitions(PASQAL_SANITIZED _GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${PASQAL_SANITIZE})
endif()
