# What the zip and the installer hold, and the target "packages", which makes them beside the build folder.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(manual share/doc/peptail)

install(TARGETS peptail peptail-cli DESTINATION bin)
install(FILES ${here}/qt.conf DESTINATION bin)
install(DIRECTORY ../resources/example DESTINATION share/peptail)
install(DIRECTORY ../docs DESTINATION ${manual})
install(FILES ../README.md DESTINATION ${manual})

file(GLOB languages RELATIVE ${PROJECT_SOURCE_DIR}/translations ${PROJECT_SOURCE_DIR}/translations/*.ts)
list(TRANSFORM languages REPLACE "^peptail_(.*)\\.ts$" "/usr/share/qt6/translations/qtbase_\\1.qm"
  OUTPUT_VARIABLE qt_translations)
install(FILES ${qt_translations} DESTINATION share/peptail/translations)

file(READ ${here}/NOTICE.txt notice)
file(READ ../resources/example/NOTICE.txt example_notice)
file(READ ../resources/NOTICE.txt unimod_notice)
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/NOTICE.txt "${notice}\n${example_notice}\n${unimod_notice}")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/NOTICE.txt DESTINATION .)
install(FILES ../LICENSE RENAME LICENSE.txt DESTINATION .)
foreach(package
    gcc-mingw-w64-base libboost-dev libcli11-dev libdeflate-dev libeigen3-dev libexpat1-dev libfmt-dev libhwy-dev
    libmimalloc-dev libmsnumpress-dev libqcustomplot-dev libsqlite3-dev libsqlitecpp-dev libtbb-dev libtomlplusplus-dev
    libxlsxwriter-dev libz-mingw-w64-dev mingw-w64-common nlohmann-json3-dev qt6-base-dev qt6-translations-l10n)
  file(REAL_PATH /usr/share/doc/${package}/copyright copyright)
  install(FILES ${copyright} RENAME ${package}.txt DESTINATION ${manual}/third-party)
endforeach()
install(DIRECTORY /usr/share/common-licenses DESTINATION ${manual}/third-party FILES_MATCHING REGEX "[0-9]$|BSD")

set(folder ${PROJECT_BINARY_DIR}/Peptail)
set(name ${PROJECT_BINARY_DIR}/../peptail-${PROJECT_VERSION}-windows)
add_custom_target(packages
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${folder} ${name}.zip
  COMMAND ${CMAKE_COMMAND} --install . --strip --prefix ${folder} > install.log
  COMMAND zip --quiet --recurse-paths ${name}.zip Peptail
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${folder} -P ${here}/removals.cmake
  COMMAND makensis -V2 -WX -DFOLDER=${folder} -DVERSION=${PROJECT_VERSION} -DICON=${windows_icon}
    -DOUTPUT=${name}-setup.exe ${here}/installer.nsi
  WORKING_DIRECTORY ${PROJECT_BINARY_DIR} VERBATIM)
add_dependencies(packages peptail peptail-cli)
