# find_package(Peptail) gives the target Peptail::core. It is a static library, so its own dependencies are linked too.
enable_language(C) # The package of SQLiteCpp looks for threads, which takes a C compiler.
set(PEPTAIL_HOMOLOGS @PEPTAIL_HOMOLOGS@)
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/PeptailTargets.cmake)
