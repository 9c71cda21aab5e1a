# peptail_compile_by_folder(TARGET): compiles each folder of the target's sources as one unit, which parses the
# headers and instantiates their templates once. Highway's kernels include themselves, and go alone.
function(peptail_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${PEPTAIL_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  list(FILTER sources EXCLUDE REGEX "_kernels?\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# peptail_compile_together(TARGET FOLDER...): makes one unit of the target's sources in and under these folders.
function(peptail_compile_together target)
  get_target_property(sources ${target} SOURCES)
  list(JOIN ARGN "|" folders)
  list(FILTER sources INCLUDE REGEX "^(${folders})/.*\\.cpp$")
  string(MAKE_C_IDENTIFIER ${ARGV1} group)
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
endfunction()
