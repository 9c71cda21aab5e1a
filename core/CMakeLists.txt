include(dependencies.cmake)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3 REQUIRED)

# The fitted models and the tables of modifications are compiled in, as string literals.
foreach(model rank-odds fragment-model psi-mod)
  set(table ${PROJECT_SOURCE_DIR}/resources/${model}.tsv)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table})
  file(READ ${table} text)
  file(CONFIGURE OUTPUT ${model}.inc CONTENT "R\"(@text@)\"\n" @ONLY)
endforeach()
# A literal for each line of a network, since compilers limit their length.
foreach(network fragment-network retention-network)
  set(table ${PROJECT_SOURCE_DIR}/resources/${network}.tsv)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table})
  file(STRINGS ${table} lines)
  list(JOIN lines "\",\n\"" text)
  file(CONFIGURE OUTPUT ${network}.inc CONTENT "\"@text@\"\n" @ONLY)
endforeach()
set(table ${PROJECT_SOURCE_DIR}/resources/unimod.tsv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table})
file(READ ${table} text)
string(REPLACE "\n" ")row\",\nR\"row(" text "${text}")
file(CONFIGURE OUTPUT unimod.inc CONTENT "R\"row(@text@)row\"\n" @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(peptail_core STATIC ${sources})
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(peptail_core PRIVATE -fno-math-errno -fno-trapping-math) # No value changes.
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # What is scalar there is so on purpose, and slower if the compiler packs it into vectors.
  set_source_files_properties(scoring/kernels/score_kernels.cpp statistics/saddlepoint/dense_kernel.cpp
    statistics/saddlepoint/linked_kernel.cpp statistics/saddlepoint/sparse_kernel.cpp
    PROPERTIES COMPILE_OPTIONS -fno-tree-vectorize SKIP_PRECOMPILE_HEADERS ON)
endif()
peptail_compile_by_folder(peptail_core)
target_precompile_headers(peptail_core PRIVATE ${peptail_common_headers})
set_target_properties(peptail_core PROPERTIES EXPORT_NAME core)
target_compile_features(peptail_core PUBLIC cxx_std_20)
target_include_directories(peptail_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR};${forwarding_folder}>"
  PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(peptail_core PUBLIC fmt::fmt PRIVATE
  "$<BUILD_INTERFACE:Boost::headers;Eigen3::Eigen;nlohmann_json::nlohmann_json>" EXPAT::EXPAT hwy::hwy hwy::hwy_contrib SQLiteCpp
  TBB::tbb tomlplusplus::tomlplusplus ZLIB::ZLIB Peptail::deflate Peptail::msnumpress Peptail::parasail
  Peptail::xlsxwriter)
target_compile_definitions(peptail_core PUBLIC $<$<NOT:$<BOOL:${PEPTAIL_HOMOLOGS}>>:PEPTAIL_WITHOUT_HOMOLOGS>)
if(MINGW)
  set_property(TARGET Peptail::xlsxwriter PROPERTY INTERFACE_LINK_LIBRARIES ZLIB::ZLIB)
  target_link_libraries(peptail_core INTERFACE peptail_windows)
  # GCC 12 sees an overrun in the headers of toml++.
  set_source_files_properties(io/inputs/settings_file.cpp PROPERTIES COMPILE_OPTIONS -Wno-array-bounds)
endif()
