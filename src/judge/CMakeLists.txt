# The contest program: its two files, and a program of each.

# Each build reads main.cpp once, and makes all else of that reading, as an editor may save at any
# moment. It goes by the contents, as a backup that is put back keeps its old date.
set(source ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
add_custom_target(
  look_at_source
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${source} ${source_as_seen}
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${source} -DREADING=${source_as_seen} -DCOPY=${source_to_compile}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/name_copy.cmake
  BYPRODUCTS ${source_as_seen} ${source_to_compile}
  SOURCES main.cpp # For an editor to list.
  VERBATIM)

# With none of our settings, and with assert() at work. On Windows, the linker sets the stack.
function(build_as_the_judge target)
  target_compile_options(${target} PRIVATE -O2 -UNDEBUG)
  use_judges_rand(${target})
  if(WIN32)
    target_link_options(${target} PRIVATE LINKER:--stack,83886080)
  endif()
endfunction()

add_executable(antenas_single ${source_to_compile})
add_dependencies(antenas_single look_at_source)
build_as_the_judge(antenas_single)
target_compile_options(antenas_single PRIVATE -Wuninitialized -Winit-self)
# So that a header beside main.cpp is left to the packer, which says what to do with it.
target_compile_options(antenas_single PRIVATE -iquote${CMAKE_CURRENT_SOURCE_DIR})

add_custom_command(
  OUTPUT ${single_file}
  COMMAND ${CMAKE_COMMAND} -E copy ${source_as_seen} ${single_file}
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

# If the packer refuses, no older file is left to be uploaded. An edit of its file is undone, as the
# checked build would not see it.
set(source_as_packed ${PROJECT_BINARY_DIR}/CMakeFiles/main_as_packed.txt)
add_custom_command(
  OUTPUT ${packed_file} ${source_as_packed}
  COMMAND ${CMAKE_COMMAND} -E rm -f ${packed_file}
  COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:antenas_packer> ${source_as_seen}
          ${packed_file} --name ${source}
  COMMAND ${CMAKE_COMMAND} -E copy ${packed_file} ${source_as_packed}
  DEPENDS antenas_packer look_at_source ${source_as_seen}
  VERBATIM)
add_custom_target(
  judge_file ALL
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${source_as_packed} ${packed_file}
  DEPENDS ${single_file} ${packed_file} ${source_as_packed}
  VERBATIM)

add_executable(antenas_omegaup ${packed_file})
build_as_the_judge(antenas_omegaup)
target_compile_options(antenas_omegaup PRIVATE -w)
# After the readable one, whose errors have real names and lines.
add_dependencies(antenas_omegaup antenas_single judge_file)
# What it takes from libraries shows the calls that the judge forbids. By the copy, ctest can tell
# that an edit has not been built.
add_custom_command(TARGET antenas_omegaup POST_BUILD
                   COMMAND ${CMAKE_NM} -u -C $<TARGET_OBJECTS:antenas_omegaup> > ${upload_symbols}
                   COMMAND ${CMAKE_COMMAND} -E copy ${source_as_seen} ${source_as_built} VERBATIM)
