# The programs must be those of SOURCE, or the samples would pass on an older version. BUILT is the
# copy that was made when they were last linked.
execute_process(COMMAND ${CMAKE_COMMAND} -E compare_files ${SOURCE} ${BUILT} RESULT_VARIABLE differs)
if(differs)
  message(FATAL_ERROR " The contest program has changed since it was built: run cmake --build build")
endif()
