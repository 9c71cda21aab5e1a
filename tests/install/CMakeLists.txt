# A project of its own, which check.cmake builds against an installed Peptail.
cmake_minimum_required(VERSION 3.25)
project(BestHits LANGUAGES CXX)
find_package(Peptail 0.1 REQUIRED)
add_executable(best_hits best_hits.cpp)
target_link_libraries(best_hits PRIVATE Peptail::core)

# Every header that the first release installed must still be there, and compile.
file(STRINGS first_release_headers.txt headers)
list(TRANSFORM headers REPLACE ".+" "#include \"\\0\"")
list(JOIN headers "\n" includes)
file(CONFIGURE OUTPUT every_header.cpp CONTENT "@includes@\n" @ONLY)
add_executable(first_release first_release.cxx ${CMAKE_CURRENT_BINARY_DIR}/every_header.cpp)
target_link_libraries(first_release PRIVATE Peptail::core)
