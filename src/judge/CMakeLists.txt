# The contest program: its two files, and a program of each.

# A backup that is put back keeps its old date, so each build compares the contents with a copy, and
# all that is made of main.cpp depends on that copy.
add_custom_target(
  look_at_source
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp ${source_as_seen}
  BYPRODUCTS ${source_as_seen}
  VERBATIM)
function(rebuild_with_contest_program target source)
  add_dependencies(${target} look_at_source)
  set_source_files_properties(${source} PROPERTIES OBJECT_DEPENDS ${source_as_seen})
endfunction()

# With none of our settings, and with assert() at work. On Windows, the linker sets the stack.
function(build_as_the_judge target)
  target_compile_options(${target} PRIVATE -O2 -UNDEBUG)
  use_judges_rand(${target})
  if(WIN32)
    target_link_options(${target} PRIVATE LINKER:--stack,83886080)
  endif()
endfunction()

add_executable(antenas_single main.cpp)
build_as_the_judge(antenas_single)
rebuild_with_contest_program(antenas_single main.cpp)

add_custom_command(
  OUTPUT ${single_file}
  COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp ${single_file}
  DEPENDS look_at_source ${source_as_seen}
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
  DEPENDS antenas_packer look_at_source ${source_as_seen}
  VERBATIM)
add_custom_target(judge_file ALL DEPENDS ${single_file} ${packed_file})

add_executable(antenas_omegaup ${packed_file})
build_as_the_judge(antenas_omegaup)
target_compile_options(antenas_omegaup PRIVATE -w)
# After the readable one, whose errors have real names and lines.
add_dependencies(antenas_omegaup antenas_single judge_file)
# What it takes from libraries shows the calls that the judge forbids.
add_custom_command(TARGET antenas_omegaup POST_BUILD
                   COMMAND ${CMAKE_NM} -u -C $<TARGET_OBJECTS:antenas_omegaup> > ${upload_symbols}
                   VERBATIM)
# By this, ctest can tell that an edit has not been built.
add_custom_command(TARGET antenas_omegaup POST_BUILD
                   COMMAND ${CMAKE_COMMAND} -E copy ${single_file} ${source_as_built} VERBATIM)
