# As little of Qt as Peptail needs. Its tools, like moc, are Debian's.
set(QT_HOST_PATH /usr CACHE PATH "")
set(QT_HOST_PATH_CMAKE_DIR /usr/lib/x86_64-linux-gnu/cmake CACHE PATH "")
set(CMAKE_C_FLAGS_RELEASE "-O1 -DNDEBUG" CACHE STRING "")
set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG" CACHE STRING "")
set(QT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS ON CACHE BOOL "")
set(INPUT_opengl no CACHE STRING "")

# Tablets need headers that Debian removes.
foreach(feature
    concurrent dbus network sql xml zstd pkg_config printdialog printpreviewdialog printpreviewwidget
    direct2d1_1 freetype gif ico jpeg movie opengl opengl_dynamic raster_fp sessionmanager tabletevent textodfwriter vulkan
    calendarwidget colordialog columnview commandlinkbutton datawidgetmapper datetimeedit dial fontcombobox fontdialog
    graphicsview keysequenceedit lcdnumber mdiarea splashscreen style_windowsvista systemtrayicon toolbox undoview wizard)
  set(FEATURE_${feature} OFF CACHE BOOL "")
endforeach()
