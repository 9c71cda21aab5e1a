# Writes FOLDER.nsh, which removes each file of FOLDER by its name, so that results kept among them stay.
file(GLOB_RECURSE entries LIST_DIRECTORIES true RELATIVE ${FOLDER} ${FOLDER}/*)
list(REVERSE entries) # A folder's files come before it.
foreach(entry IN LISTS entries)
  string(REPLACE / \\ installed "$INSTDIR/${entry}")
  if(IS_DIRECTORY ${FOLDER}/${entry})
    string(APPEND script "RMDir \"${installed}\"\n")
  else()
    string(APPEND script "Delete \"${installed}\"\n")
  endif()
endforeach()
file(WRITE ${FOLDER}.nsh "${script}")
