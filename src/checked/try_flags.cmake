# Whether `code` builds with the further arguments as flags, and then runs to a good end.
function(try_flags result code)
  if(DEFINED ${result})
    return()
  endif()
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/probe)
  set(probe ${folder}/probe${CMAKE_EXECUTABLE_SUFFIX})
  file(WRITE ${folder}/probe.cpp "${code}\n")
  get_directory_property(link_options LINK_OPTIONS)
  try_compile(ANTENAS_PROBE_BUILT ${folder} ${folder}/probe.cpp COMPILE_DEFINITIONS -w ${ARGN}
              LINK_OPTIONS ${link_options} ${ARGN} COPY_FILE ${probe})

  # As the launcher would start it. A sanitizer that cannot start may hang.
  if(CMAKE_HOST_UNIX)
    set(launcher sh -c "ulimit -Ss 8192 \n ulimit -Sv unlimited
                        unset ASAN_OPTIONS LSAN_OPTIONS UBSAN_OPTIONS LD_PRELOAD
                        exec \"$@\"" sh)
  endif()
  set(ending "not built")
  if(ANTENAS_PROBE_BUILT)
    execute_process(COMMAND ${launcher} ${CMAKE_CROSSCOMPILING_EMULATOR} ${probe} TIMEOUT 30
                    RESULT_VARIABLE ending OUTPUT_QUIET ERROR_QUIET)
  endif()
  string(COMPARE EQUAL "${ending}" 0 works)
  set(${result} ${works} CACHE INTERNAL "")
endfunction()
