find_package(Qt6 REQUIRED COMPONENTS Svg)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(peptail_ui STATIC ${sources})
set_target_properties(peptail_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(peptail_ui PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(peptail_ui PUBLIC peptail_core Qt6::Widgets PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
