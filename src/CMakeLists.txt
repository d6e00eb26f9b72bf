# Every folder with a CMakeLists.txt is a library; each names the layers that it rests on.
file(GLOB_RECURSE libraries CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(library ${libraries})
  cmake_path(GET library PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
