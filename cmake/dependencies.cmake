find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
pkg_check_modules(tree_sitter REQUIRED IMPORTED_TARGET tree-sitter)
# In the shared library, its many small functions call each other indirectly, which slows a parse.
find_library(TREE_SITTER_ARCHIVE libtree-sitter.a HINTS ${tree_sitter_LIBRARY_DIRS})
if(TREE_SITTER_ARCHIVE)
  set_target_properties(PkgConfig::tree_sitter PROPERTIES
                        INTERFACE_LINK_LIBRARIES ${TREE_SITTER_ARCHIVE})
endif()
pkg_check_modules(uv REQUIRED IMPORTED_TARGET libuv)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET libxxhash)
# Headers alone: most inputs are a few bytes long, and a call costs more than hashing them.
set_target_properties(PkgConfig::xxhash PROPERTIES
                      INTERFACE_COMPILE_DEFINITIONS XXH_INLINE_ALL INTERFACE_LINK_LIBRARIES "")

if(BUILD_TESTING)
  find_package(GTest REQUIRED)
  find_package(rapidcheck REQUIRED)
endif()
