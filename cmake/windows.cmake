# What every program needs on Windows: a manifest, an icon, and mends to the C++ library.
enable_language(RC)
find_package(Threads REQUIRED) # A static TBB needs it, and does not look for it.
add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
add_compile_options(-Wa,-mbig-obj) # A folder's unit has more sections than the usual format counts.
add_link_options(LINKER:--stack,8388608) # As on Linux

set(windows_icon ${PROJECT_SOURCE_DIR}/resources/icons/peptail.ico)
configure_file(packaging/windows/program.rc.in program.rc)
add_library(peptail_windows OBJECT packaging/windows/runtime.cpp ${PROJECT_BINARY_DIR}/program.rc)
set_source_files_properties(${PROJECT_BINARY_DIR}/program.rc PROPERTIES
  OBJECT_DEPENDS "${windows_icon};${PROJECT_SOURCE_DIR}/packaging/windows/program.manifest")
set(decoder _ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_)
target_compile_definitions(peptail_windows PRIVATE PEPTAIL_DECODER_SYMBOL="${decoder}")
target_link_options(peptail_windows INTERFACE LINKER:--wrap=${decoder})
target_link_libraries(peptail_windows INTERFACE $<TARGET_OBJECTS:peptail_windows>)
