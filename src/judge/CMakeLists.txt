# The contest program: its two files, and a program of each. They are built as the judge builds
# them, with none of our settings.
add_executable(antenas_single main.cpp)
target_compile_options(antenas_single PRIVATE -O2)

add_custom_command(
  OUTPUT ${single_file}
  COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp ${single_file}
  DEPENDS main.cpp
  VERBATIM)

if(NOT programs_run)
  set(note "Leaving out the packed file and the tests: they need programs that this machine cannot \
run. Build without cross-compiling, or set CMAKE_CROSSCOMPILING_EMULATOR")
  message(STATUS ${note})
  add_custom_target(judge_file ALL COMMAND ${CMAKE_COMMAND} -E echo ${note} DEPENDS ${single_file}
                    VERBATIM)
  return()
endif()

# If the packer refuses, no older file is left to be uploaded.
add_custom_command(
  OUTPUT ${packed_file}
  COMMAND ${CMAKE_COMMAND} -E rm -f ${packed_file}
  COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:antenas_packer>
          ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp ${packed_file}
  DEPENDS antenas_packer main.cpp
  VERBATIM)
add_custom_target(judge_file ALL DEPENDS ${single_file} ${packed_file})

add_executable(antenas_omegaup ${packed_file})
target_compile_options(antenas_omegaup PRIVATE -O2 -w)
# After the readable one, whose errors have real names and lines.
add_dependencies(antenas_omegaup antenas_single judge_file)
# By this, ctest can tell that an edit has not been built.
add_custom_command(TARGET antenas_omegaup POST_BUILD
                   COMMAND ${CMAKE_COMMAND} -E copy ${single_file} ${source_as_built} VERBATIM)
