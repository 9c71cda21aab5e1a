find_package(Boost 1.74 REQUIRED)
find_package(CLI11 2 REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(peptail-cli ${cli_sources})
target_link_libraries(peptail-cli PRIVATE peptail_core Boost::headers CLI11::CLI11)
peptail_compile_by_folder(peptail-cli)
if(MINGW)
  target_link_options(peptail-cli PRIVATE -municode) # It starts in wmain().
else()
  add_custom_command(TARGET peptail-cli POST_BUILD BYPRODUCTS peptail-cli.1 peptail-cli.bash
    COMMAND peptail-cli describe man > peptail-cli.1
    COMMAND peptail-cli describe bash > peptail-cli.bash)
endif()

if(NOT CMAKE_CXX_FLAGS MATCHES "sanitize") # The sanitizers bring their own malloc.
  find_package(mimalloc 2 REQUIRED)
  target_link_libraries(peptail-cli PRIVATE $<IF:$<BOOL:${MINGW}>,mimalloc-static,mimalloc>)
  set_source_files_properties(cli/allocator.cpp PROPERTIES COMPILE_DEFINITIONS PEPTAIL_MIMALLOC)
endif()

if(PEPTAIL_WINDOW)
  add_executable(peptail WIN32 window/main.cpp)
  target_link_libraries(peptail PRIVATE peptail_ui)
endif()
