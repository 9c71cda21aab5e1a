if(WIN32)
  include(windows/files.cmake)
  return()
endif()

include(CMakePackageConfigHelpers)

# The component "programs" is what a user needs, and "library" what a programmer needs besides.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(share ${CMAKE_INSTALL_DATADIR})
set(here ${CMAKE_CURRENT_BINARY_DIR})

install(TARGETS peptail-cli)
install(DIRECTORY ../resources/example workflow DESTINATION share/peptail PATTERN .snakemake EXCLUDE)
install(DIRECTORY ../docs DESTINATION ${share}/doc/peptail)
install(FILES ../README.md DESTINATION ${share}/doc/peptail)
install(FILES ${PROJECT_BINARY_DIR}/app/peptail-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/app/peptail-cli.bash RENAME peptail-cli DESTINATION ${share}/bash-completion/completions)

file(READ copyright.in copyright)
file(READ ../resources/example/NOTICE.txt example_notice)
file(READ ../resources/NOTICE.txt unimod_notice)
file(WRITE ${here}/copyright "${copyright}\n${example_notice}\n${unimod_notice}")
install(FILES ${here}/copyright DESTINATION ${share}/doc/peptail)

foreach(library libsqlitecpp-dev libcli11-dev nlohmann-json3-dev libeigen3-dev libboost-dev)
  install(FILES /usr/share/doc/${library}/copyright RENAME ${library}.txt DESTINATION ${share}/doc/peptail/third-party
    OPTIONAL)
endforeach()

if(PEPTAIL_WINDOW)
  set(id org.peptail.Peptail)
  install(TARGETS peptail)
  install(FILES peptail.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES peptail.bash RENAME peptail DESTINATION ${share}/bash-completion/completions)
  install(FILES ${id}.desktop DESTINATION ${share}/applications)
  install(FILES ${id}.metainfo.xml DESTINATION ${share}/metainfo)
  install(FILES ${id}.mime.xml RENAME ${id}.xml DESTINATION ${share}/mime/packages)
  install(FILES ../resources/icons/peptail.svg RENAME ${id}.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
endif()

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Peptail)
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/peptail)
write_basic_package_version_file(PeptailConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS peptail_core EXPORT PeptailTargets COMPONENT library INCLUDES DESTINATION ${headers})
install(CODE "
  set(SOURCE \"${PROJECT_SOURCE_DIR}\")
  get_filename_component(HEADERS \"${headers}\" ABSOLUTE BASE_DIR \"\${CMAKE_INSTALL_PREFIX}\")
  include(\"${CMAKE_CURRENT_SOURCE_DIR}/install_headers.cmake\")" COMPONENT library)
install(DIRECTORY ${forwarding_folder}/core DESTINATION ${headers} COMPONENT library)
install(EXPORT PeptailTargets NAMESPACE Peptail:: DESTINATION ${package} COMPONENT library)
configure_file(PeptailConfig.cmake . @ONLY)
install(FILES ${here}/PeptailConfig.cmake ../core/dependencies.cmake ${here}/PeptailConfigVersion.cmake
  DESTINATION ${package} COMPONENT library)

include(debian.cmake)
