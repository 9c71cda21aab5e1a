# Builds the library NAME, whose own build cannot make a static one for Windows.
# SOURCES and HEADERS are patterns within FOLDER. The headers go into include/INTO.
cmake_minimum_required(VERSION 3.25)
project(${NAME} LANGUAGES C CXX)

string(REPLACE "," ";${FOLDER}/" source_patterns ${FOLDER}/${SOURCES})
file(GLOB sources ${source_patterns})
file(GLOB headers ${FOLDER}/${HEADERS})
add_library(${NAME} STATIC ${sources})
target_include_directories(${NAME} PRIVATE ${FOLDER})

if(QT)
  find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport)
  set_target_properties(${NAME} PROPERTIES AUTOMOC ON)
  target_sources(${NAME} PRIVATE ${headers})
  target_link_libraries(${NAME} PUBLIC Qt6::Widgets Qt6::PrintSupport)
endif()

install(FILES ${headers} DESTINATION include/${INTO})
install(TARGETS ${NAME} EXPORT ${NAME}Config INCLUDES DESTINATION include)
install(EXPORT ${NAME}Config NAMESPACE ${NAME}:: DESTINATION lib/cmake/${NAME})
