# The programs look for the example in ../share/peptail, in the build tree as after installing.
file(GLOB example_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} example/*)
foreach(file IN LISTS example_files)
  configure_file(${file} ${PROJECT_BINARY_DIR}/share/peptail/${file} COPYONLY)
endforeach()
