# Installs the build in BUILD, moves it, and uses what was installed. COMPILER and FLAGS are the build's.
set(work ${BUILD}/tests/installed)
set(prefix "${work}/moved prefix")

function(expect wanted)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${work} OUTPUT_VARIABLE out ERROR_VARIABLE out RESULT_VARIABLE status)
  if(NOT status EQUAL 0 OR NOT out MATCHES "${wanted}")
    message(FATAL_ERROR "${ARGN}\nshould print \"${wanted}\", but ended with ${status} after:\n${out}")
  endif()
endfunction()

function(expect_completion wanted line)
  expect("^${wanted}\n$" bash -c [[
    source "$0/share/bash-completion/completions/$1"
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    "_${1/-/_}"
    echo "${COMPREPLY[@]}"]] ${prefix} ${line})
endfunction()

file(REMOVE_RECURSE ${work})
file(MAKE_DIRECTORY ${work})
expect("PeptailConfig.cmake" ${CMAKE_COMMAND} --install ${BUILD} --prefix ${work}/prefix)
file(RENAME ${work}/prefix ${prefix})

expect("PSMs at 1% FDR" ${prefix}/bin/peptail-cli example --out results)
expect("PSMs at 1% FDR" ${prefix}/bin/peptail --example --figures figures)
expect("fragment.-tol" ${CMAKE_COMMAND} -E cat ${prefix}/share/man/man1/peptail-cli.1)
expect_completion("search settings" "peptail-cli;se")
expect_completion("--precursor-tol --precursor-offset --precursors" "peptail-cli;search;a.mgf;--prec")
expect_completion("ion-trap" "peptail-cli;search;--preset;i")
expect_completion("--example" "peptail;--e")

expect("Build files" ${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B user -G ${GENERATOR} -DCMAKE_PREFIX_PATH=${prefix}
  -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
expect("best_hits" ${CMAKE_COMMAND} --build user)
set(example ${prefix}/share/peptail/example)
expect("\nbsa.mgf\tHLVDEPQNLIK\n" user/best_hits ${example}/bsa.mgf ${example}/proteins.fasta bsa.peptail)
file(COPY ${CMAKE_CURRENT_LIST_DIR}/../fixtures/first-release DESTINATION ${work})
expect("^mixed.mgf: 40 co-eluted, q-values agree\nnote: second peptide\nshard of 2: mixed.mgf\nfound again: 40\n111\n$"
  user/first_release first-release/results.peptail first-release/shard-1.peptail)
expect("^#pragma once" ${CMAKE_COMMAND} -E cat ${prefix}/include/peptail/core/results/hit.h)
expect("^// Internal" ${CMAKE_COMMAND} -E cat ${prefix}/include/peptail/core/pipeline/stages.h)
file(REMOVE_RECURSE ${work})
