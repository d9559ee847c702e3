# Pipes SAMPLE.in into SOLVER (a command line, as a list). The answer must be a cover, and no larger
# than SAMPLE.out. CHECKER's coverage code is not the solver's. EMULATOR is for a cross build.
execute_process(
  COMMAND ${EMULATOR} ${SOLVER}
  COMMAND ${EMULATOR} ${CHECKER} check --time-limit 0 ${SAMPLE}.in - ${SAMPLE}.out
  INPUT_FILE ${SAMPLE}.in
  OUTPUT_VARIABLE verdict
  RESULTS_VARIABLE exit_codes)
if(NOT exit_codes STREQUAL "0;0" OR NOT verdict MATCHES "^accepted: ([0-9]+) .*best ([0-9]+)")
  message(FATAL_ERROR "exit codes ${exit_codes}: ${verdict}")
endif()
if(CMAKE_MATCH_1 GREATER CMAKE_MATCH_2)
  message(FATAL_ERROR "more antennas than the sample's answer: ${verdict}")
endif()
