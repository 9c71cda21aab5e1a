# What the core links. The installed CMake package reads this file too.
find_package(EXPAT REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(SQLiteCpp 3 REQUIRED)
find_package(TBB REQUIRED)
find_package(ZLIB REQUIRED)

if(NOT MINGW)
  find_package(tomlplusplus 3 REQUIRED)
elseif(NOT TARGET tomlplusplus::tomlplusplus) # There its headers alone are used.
  add_library(tomlplusplus::tomlplusplus INTERFACE IMPORTED)
endif()

if(NOT PEPTAIL_HOMOLOGS AND NOT TARGET Peptail::parasail)
  add_library(Peptail::parasail INTERFACE IMPORTED)
endif()

foreach(peptail_library deflate msnumpress parasail xlsxwriter) # These have no CMake package.
  if(NOT TARGET Peptail::${peptail_library})
    find_library(PEPTAIL_${peptail_library}_LIBRARY ${peptail_library} REQUIRED)
    add_library(Peptail::${peptail_library} UNKNOWN IMPORTED)
    set_target_properties(Peptail::${peptail_library} PROPERTIES IMPORTED_LOCATION ${PEPTAIL_${peptail_library}_LIBRARY})
  endif()
endforeach()
