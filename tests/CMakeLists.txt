find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(hwy REQUIRED)
find_package(SQLiteCpp REQUIRED)
find_package(ZLIB REQUIRED)

set(PEPTAIL_SHARED_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH "Public data for the tests labelled shared-data")
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}) # Beside bin/, so that ../share is the same folder

add_library(peptail_test_support STATIC support.cpp)
target_link_libraries(peptail_test_support PUBLIC peptail_core Qt6::Test hwy::hwy SQLiteCpp ZLIB::ZLIB)
target_compile_definitions(peptail_test_support PRIVATE
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" PROGRAM_FOLDER="${PROJECT_BINARY_DIR}/bin" SHARED_DATA="${PEPTAIL_SHARED_DATA}")

# Each *_test.cpp is a program and a CTest test.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE peptail_test_support)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
  if(source MATCHES "^ui/")
    target_link_libraries(${name} PRIVATE peptail_ui)
  elseif(source MATCHES "^app/")
    add_dependencies(${name} peptail peptail-cli)
  elseif(source MATCHES "^shared_data/")
    set_tests_properties(${name} PROPERTIES LABELS shared-data SKIP_REGULAR_EXPRESSION "SKIP *: .*initTestCase")
  endif()
endforeach()

add_subdirectory(fuzz)

find_package(benchmark REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS bench/*_benchmark.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE peptail_test_support benchmark::benchmark)
  if(name MATCHES "^window")
    target_link_libraries(${name} PRIVATE peptail_ui)
  endif()
endforeach()
