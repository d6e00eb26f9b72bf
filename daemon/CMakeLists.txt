file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(pasqal_daemon STATIC ${sources})
target_link_libraries(pasqal_daemon
  PUBLIC pasqal_command_line pasqal_report pasqal_views pasqal_languages PkgConfig::uv
    Threads::Threads
  PRIVATE pasqal_explore nlohmann_json::nlohmann_json pasqal_warnings)

add_executable(pasqald main.cpp)
target_link_libraries(pasqald PRIVATE pasqal_daemon pasqal_warnings)

# Loading the shared C++ library is a tenth of a cold build. fmt's shared one would load it too.
if(NOT PASQAL_SANITIZE)
  target_link_options(pasqald PRIVATE -static-libstdc++ -static-libgcc LINKER:--gc-sections)
endif()

# The client is of no use without it.
add_dependencies(pasqal pasqald)
