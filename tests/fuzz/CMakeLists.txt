file(GLOB targets CONFIGURE_DEPENDS *_targets.cpp)
list(APPEND targets ${CMAKE_CURRENT_SOURCE_DIR}/target.cpp ${CMAKE_CURRENT_SOURCE_DIR}/fuzzer.cpp)
target_sources(core_tests PRIVATE ${targets})

# The parsers are compiled again, with the coverage that guides libFuzzer. The rest of the core comes from its library.
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  set(core ${PROJECT_SOURCE_DIR}/core)
  file(GLOB_RECURSE parsers CONFIGURE_DEPENDS ${core}/io/*.cpp ${core}/chemistry/*.cpp ${core}/spectra/*.cpp)
  list(FILTER parsers EXCLUDE REGEX "/io/(export|results)/")
  add_executable(peptail-fuzz EXCLUDE_FROM_ALL ${targets} ${parsers} ${core}/support/text.cpp
    ${core}/prediction/fragment_model.cpp ${core}/scoring/rank_odds.cpp ${core}/settings/setting_table.cpp)
  set_target_properties(peptail-fuzz PROPERTIES AUTOMOC OFF)
  target_include_directories(peptail-fuzz PRIVATE $<TARGET_PROPERTY:peptail_core,INCLUDE_DIRECTORIES>)
  target_compile_definitions(peptail-fuzz PRIVATE $<TARGET_PROPERTY:peptail_core,COMPILE_DEFINITIONS>)
  target_compile_options(peptail-fuzz PRIVATE -fsanitize=fuzzer)
  target_link_options(peptail-fuzz PRIVATE -fsanitize=fuzzer)
  target_link_libraries(peptail-fuzz PRIVATE peptail_core)
endif()
