include(GNUInstallDirs)

set(packaging ${PROJECT_SOURCE_DIR}/packaging)
set(manuals ${PROJECT_BINARY_DIR}/manuals)

file(GLOB generators CONFIGURE_DEPENDS ${packaging}/*.awk)
file(GLOB templates CONFIGURE_DEPENDS ${packaging}/templates/*)
list(TRANSFORM templates REPLACE ".*/" "${manuals}/" OUTPUT_VARIABLE generated)
add_custom_command(
  OUTPUT ${generated}
  COMMAND ${packaging}/generate $<TARGET_FILE:pasqal> ${manuals}
  DEPENDS pasqal pasqald ${packaging}/generate ${generators} ${templates}
  COMMENT "Generating the man pages and the shells' completions"
  VERBATIM)
add_custom_target(pasqal_manuals ALL DEPENDS ${generated})

set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS pasqal pasqald)
install(FILES ${manuals}/pasqal.1 ${manuals}/pasqald.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
foreach(program pasqal pasqald)
  install(FILES ${manuals}/pasqal.bash DESTINATION ${share}/bash-completion/completions
          RENAME ${program})
endforeach()
install(FILES ${manuals}/_pasqal DESTINATION ${share}/zsh/site-functions)
install(FILES ${manuals}/pasqal.fish ${packaging}/pasqald.fish
        DESTINATION ${share}/fish/vendor_completions.d)
install(FILES README.md TYPE DOC OPTIONAL)
install(DIRECTORY docs TYPE DOC)
# Without what building or exploring them may have left there.
install(DIRECTORY examples TYPE DOC
        REGEX "/\\.[^/]*$|\\.(ens|code|pbc|token|symbol|register|out|html)$" EXCLUDE)

set(PASQAL_MAINTAINER "The pasqal project <pasqal@example.invalid>"
    CACHE STRING "The Maintainer field of the Debian package")

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${packaging}/debian-layout.cmake)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PACKAGE_CONTACT ${PASQAL_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "incremental compiler for the languages of compiler courses")
set(CPACK_PACKAGE_DESCRIPTION
"Watches a folder and recompiles what each save changes. It compiles PasQal
to ENS2001 assembly, and also takes MiniLeng, Yisiel, Calc and AJS. With it
come simulators of their machines, a language server, a page that shows each
stage of a translation, and a command that marks students' programs.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
include(CPack)
