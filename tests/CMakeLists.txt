find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(hwy REQUIRED)
find_package(SQLiteCpp REQUIRED)
find_package(ZLIB REQUIRED)

set(PEPTAIL_SHARED_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH "Public data for the tests labelled shared-data")
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}) # Beside bin/, so that ../share is the same folder

add_library(peptail_test_support STATIC made_studies.cpp samples.cpp suite.cpp support.cpp)
peptail_compile_by_folder(peptail_test_support)
target_link_libraries(peptail_test_support PUBLIC peptail_core Qt6::Test hwy::hwy SQLiteCpp ZLIB::ZLIB)
target_compile_definitions(peptail_test_support PRIVATE
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" PROGRAM_FOLDER="${PROJECT_BINARY_DIR}/bin" SHARED_DATA="${PEPTAIL_SHARED_DATA}")

# add_test_program(NAME MAIN FOLDER...): each *_test.cpp in the folders is a suite of the program, and a CTest test.
function(add_test_program program main)
  list(TRANSFORM ARGN APPEND /*_test.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  add_executable(${program} ${main} ${sources})
  peptail_compile_by_folder(${program})
  target_link_libraries(${program} PRIVATE peptail_test_support)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Optimising them takes longer than it saves. At this level GCC takes std::stop_source for uninitialised.
    target_compile_options(${program} PRIVATE -Og -Wno-maybe-uninitialized)
  endif()
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_test(NAME ${name} COMMAND ${program} ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
    if(source MATCHES "^shared_data/")
      set_tests_properties(${name} PROPERTIES LABELS shared-data SKIP_REGULAR_EXPRESSION "SKIP *: .*initTestCase")
    endif()
  endforeach()
endfunction()

if(NOT WIN32)
  set(linux_folders fuzz shared_data)
endif()
add_test_program(core_tests core_main.cpp core ${linux_folders})
# A unit for each of these small folders would spend most of its time on the same headers.
peptail_compile_together(core_tests core/support core/chemistry core/spectra core/database core/annotation core/survey)
peptail_compile_together(core_tests core/scoring core/prediction core/rescoring)
peptail_compile_together(core_tests core/statistics core/calibration)
peptail_compile_together(core_tests core/settings core/results core/search core/proteins core/coelution
  core/localisation core/quantification)
peptail_compile_together(core_tests core/io)
peptail_compile_together(core_tests core/pipeline core/inspection core/lessons core/deprecated)
target_precompile_headers(core_tests PRIVATE ${peptail_common_headers} <QTest>)
if(WIN32) # The others need Linux's programs, signals and limits.
  return()
endif()

add_test_program(app_tests core_main.cpp app)
add_dependencies(app_tests peptail peptail-cli)
add_test_program(ui_tests ui/ui_main.cpp ui)
target_link_libraries(ui_tests PRIVATE peptail_ui)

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
