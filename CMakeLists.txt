cmake_minimum_required(VERSION 3.25)
project(Peptail VERSION 0.1.0 LANGUAGES C CXX)

option(PEPTAIL_WINDOW "Build the window, which needs Qt" ON)
option(PEPTAIL_TESTS "Build the tests, which need the window" ${PEPTAIL_WINDOW})
option(PEPTAIL_UNITY "Compile each folder as one unit, which halves a first build" ON)
option(PEPTAIL_WARNINGS_AS_ERRORS "Fail on a compiler warning" OFF)

include(GNUInstallDirs)
include(cmake/unity.cmake)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${PEPTAIL_WARNINGS_AS_ERRORS})
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Without contraction, a score has the same bits on processors with and without fused multiply-add.
  add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers -ffp-contract=off)
endif()
if(MSVC)
  add_compile_options(/utf-8)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # GCC 12 sees an overlap in plain std::string concatenation.
endif()
add_compile_definitions(PEPTAIL_VERSION="${PROJECT_VERSION}")

# Parsing these takes most of a small file's compile time.
set(peptail_common_headers <algorithm> <array> <charconv> <cmath> <filesystem> <functional> <map> <memory> <mutex>
  <numbers> <numeric> <optional> <set> <span> <stop_token> <string> <unordered_map> <vector> <fmt/format.h>)

add_subdirectory(core)
add_subdirectory(resources)
if(PEPTAIL_WINDOW)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport)
  find_package(QCustomPlotQt6 REQUIRED)
  add_subdirectory(ui)
endif()
add_subdirectory(app)
add_subdirectory(packaging)
if(PEPTAIL_TESTS)
  enable_testing()
  add_subdirectory(tests)
  include(tests/install/add_test.cmake)
endif()
