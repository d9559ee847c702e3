# Whether this machine can run what the build makes. Some can even in a cross build with no emulator.
function(find_out_if_programs_run result)
  set(${result} ON PARENT_SCOPE)
  if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
    return()
  endif()
  set(folder ${PROJECT_BINARY_DIR}/CMakeFiles/antenas_probe)
  set(probe ${folder}/probe${CMAKE_EXECUTABLE_SUFFIX})
  file(WRITE ${folder}/probe.cpp "#include <iostream>\nint main() { std::cout << \"runs\"; }\n")
  get_directory_property(link_options LINK_OPTIONS)
  try_compile(ANTENAS_PROBE_BUILT ${folder} ${folder}/probe.cpp LINK_OPTIONS ${link_options}
              COPY_FILE ${probe})
  if(CMAKE_HOST_UNIX) # A shell refuses a foreign program, which CMake would run as a script.
    set(launcher sh -c "\"$0\"")
  endif()
  execute_process(COMMAND ${launcher} ${probe} WORKING_DIRECTORY ${folder} TIMEOUT 60
                  OUTPUT_VARIABLE output ERROR_QUIET)
  if(NOT output STREQUAL "runs")
    set(${result} OFF PARENT_SCOPE)
  endif()
endfunction()
