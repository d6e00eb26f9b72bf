# Both programs take the same command line, so `pasqal` can hand its own over to `pasqald`.
add_library(pasqal_command_line STATIC command_line.cpp remote.cpp terminal.cpp)
target_include_directories(pasqal_command_line PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(pasqal_command_line PRIVATE PASQAL_VERSION="${PROJECT_VERSION}")
target_link_libraries(pasqal_command_line PUBLIC pasqal_protocol PRIVATE CLI11::CLI11 pasqal_warnings)

add_executable(pasqal main.cpp)
target_link_libraries(pasqal PRIVATE pasqal_command_line pasqal_warnings)

# Loading the shared C++ library would take longer than a whole rebuild in the daemon.
# The sanitizers need the dynamic loader.
get_directory_property(inherited_options LINK_OPTIONS)
if(NOT "${CMAKE_CXX_FLAGS};${inherited_options}" MATCHES "-fsanitize")
  include(CheckLinkerFlag)
  check_linker_flag(CXX -static PASQAL_CAN_LINK_STATICALLY)
  if(PASQAL_CAN_LINK_STATICALLY)
    target_link_options(pasqal PRIVATE -static LINKER:--gc-sections)
  endif()
endif()
