find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(peptail_ui STATIC ${sources})
set_target_properties(peptail_ui PROPERTIES AUTOMOC ON)
peptail_compile_by_folder(peptail_ui)
target_precompile_headers(peptail_ui PRIVATE ${peptail_common_headers} <QtWidgets>)
target_compile_definitions(peptail_ui PRIVATE $<$<NOT:$<BOOL:${MINGW}>>:QCUSTOMPLOT_USE_LIBRARY>) # It is static there.
target_link_libraries(peptail_ui PUBLIC peptail_core Qt6::Widgets PRIVATE QCustomPlotQt6::QCustomPlotQt6)

if(PEPTAIL_SVG)
  find_package(Qt6 REQUIRED COMPONENTS Svg)
  target_link_libraries(peptail_ui PRIVATE Qt6::Svg)
else()
  target_compile_definitions(peptail_ui PUBLIC PEPTAIL_WITHOUT_SVG)
endif()

set(icons ${PROJECT_SOURCE_DIR}/resources/icons)
qt_add_resources(peptail_ui icons PREFIX /icons BASE ${icons} FILES ${icons}/peptail.png)

file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(peptail_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/README.md ${pages})

file(GLOB ts_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(peptail_ui TS_FILES ${ts_files} QM_FILES_OUTPUT_VARIABLE qm_files OPTIONS -silent)
qt_add_resources(peptail_ui qm_files PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${qm_files})
# A .qm file cannot list its texts, which the templates of stored text need.
qt_add_resources(peptail_ui ts_files PREFIX /translations BASE ${PROJECT_SOURCE_DIR}/translations FILES ${ts_files})
