# Writes a forwarding header into `forwarding_folder` for each row of core/deprecated/moved_headers.tsv.
set(forwarding_folder ${PROJECT_BINARY_DIR}/forwarding)
set(moved_headers ${PROJECT_SOURCE_DIR}/core/deprecated/moved_headers.tsv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${moved_headers})

file(STRINGS ${moved_headers} rows REGEX "^core/")
foreach(row IN LISTS rows)
  string(REGEX MATCHALL "[^\t ]+" headers ${row})
  list(POP_FRONT headers old_path)
  list(APPEND headers core/deprecated/names.h)
  list(TRANSFORM headers REPLACE ".+" "#include \"\\0\"")
  list(JOIN headers "\n" includes)
  file(CONFIGURE OUTPUT ${forwarding_folder}/${old_path} @ONLY
    CONTENT "#pragma once\n\n// This header has moved.\n@includes@\n")
endforeach()
