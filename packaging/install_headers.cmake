# Run while installing. It copies the headers of SOURCE/core into HEADERS, and marks those that the table in
# docs/library.md does not list. Each gains the old names, since it may once have given them.
file(STRINGS ${SOURCE}/docs/library.md rows REGEX "^\\| `core/" ENCODING UTF-8)
string(REGEX MATCHALL "core/[a-z_/]+\\.h" library_headers "${rows}")
set(mark "// Internal to Peptail. What its first release declared here still works; anything else may change.\n")

file(GLOB_RECURSE headers RELATIVE ${SOURCE} ${SOURCE}/core/*.h)
foreach(header IN LISTS headers)
  file(READ ${SOURCE}/${header} text)
  list(FIND library_headers ${header} listed)
  if(listed EQUAL -1)
    string(PREPEND text "${mark}")
  endif()
  if(NOT header STREQUAL "core/deprecated/names.h")
    string(APPEND text "\n#include \"core/deprecated/names.h\"\n")
  endif()
  file(WRITE "$ENV{DESTDIR}${HEADERS}/${header}" "${text}")
  list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${HEADERS}/${header}")
endforeach()
