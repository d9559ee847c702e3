# The checked build: the readable source, with the strongest checks on memory that work here.
include(try_flags.cmake)
set(lacking_checks "") # For the verdict to name.

# Each library, and each few versions of libc++, has another switch for its checks, and ignores or
# refuses the others. So take the first with which an index out of range really stops a program.
set(bad_index [[
  #include <csignal>
  #include <cstdlib>
  #include <vector>
  int main(int argc, char**) {
    for (int number : {SIGABRT, SIGILL}) std::signal(number, [](int) { std::_Exit(0); });
  #ifdef SIGTRAP
    std::signal(SIGTRAP, [](int) { std::_Exit(0); });
  #endif
    std::vector<int> list(2);
    list.pop_back();
    return list[argc] + 1;
  }]])
set(library_checks "")
foreach(switch _GLIBCXX_DEBUG _LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG
               _LIBCPP_ENABLE_DEBUG_MODE=1 _LIBCPP_ENABLE_ASSERTIONS=1 _LIBCPP_DEBUG=0)
  string(MAKE_C_IDENTIFIER ANTENAS_CHECKS_WITH${switch} works)
  try_flags(${works} "${bad_index}" -D${switch})
  if(${works})
    set(library_checks ${switch})
    break()
  endif()
endforeach()
if(NOT library_checks)
  list(APPEND lacking_checks "debug mode in its library")
endif()

# Not all of -fsanitize=undefined: a hash that overflows scores at the judge. A division by zero
# does not stop a program on ARM, but does at the judge.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set(code_checks bounds-strict,return,integer-divide-by-zero)
else()
  set(code_checks array-bounds,return,integer-divide-by-zero)
endif()
set(sanitizer_link_flags -fsanitize=address,${code_checks})
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # On newer kernels, a program may else be loaded where the sanitizer keeps its tables.
  list(APPEND sanitizer_link_flags -no-pie)
endif()
set(empty_program "int main() {}")
try_flags(ANTENAS_HAS_SANITIZER
          "#include \"${CMAKE_CURRENT_SOURCE_DIR}/signs.cpp\"
           #include \"${CMAKE_CURRENT_SOURCE_DIR}/with_sanitizer.cpp\"
           ${empty_program}"
          ${sanitizer_link_flags})
try_flags(ANTENAS_FILLS_VARIABLES "${empty_program}" -ftrivial-auto-var-init=pattern)
try_flags(ANTENAS_HAS_STRICT_ARRAYS "${empty_program}" -fstrict-flex-arrays=3)

# A program that links this is checked.
add_library(antenas_checks OBJECT EXCLUDE_FROM_ALL signs.cpp)
target_compile_options(antenas_checks PRIVATE -O2 ${strict_warnings})
target_compile_definitions(antenas_checks INTERFACE ${library_checks}
                           _LIBCPP_DEBUG_STRICT_WEAK_ORDERING_CHECK) # libc++ 17 keeps it apart.
target_compile_options(antenas_checks INTERFACE -include${CMAKE_CURRENT_SOURCE_DIR}/prelude.hpp)
target_include_directories(antenas_checks INTERFACE include)
# An optimiser would drop a fault whose result is not used.
target_compile_options(antenas_checks INTERFACE -w -O0 -g1 -UNDEBUG -fsanitize=${code_checks}
                                                -fno-sanitize-recover=${code_checks})
if(ANTENAS_FILLS_VARIABLES) # An index that was never set is then far out of range.
  target_compile_options(antenas_checks INTERFACE -ftrivial-auto-var-init=pattern)
endif()
if(ANTENAS_HAS_STRICT_ARRAYS) # Else newer Clang lets a struct's last array have any length.
  target_compile_options(antenas_checks INTERFACE -fstrict-flex-arrays=3)
endif()

if(ANTENAS_HAS_SANITIZER)
  target_sources(antenas_checks PRIVATE with_sanitizer.cpp)
  target_compile_options(antenas_checks INTERFACE -fsanitize=address)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # -Og drops hardly any, and gets three times as far in the same time. But two of its passes would
    # give an unset variable the value that it has on another path.
    target_compile_options(antenas_checks INTERFACE -Og -fno-tree-fre -fno-tree-ccp)
  endif()
  target_link_options(antenas_checks INTERFACE ${sanitizer_link_flags})
  # Else a variable could take the place of a function of that name, which the sanitizer calls.
  target_compile_options(antenas_checks INTERFACE -fvisibility=hidden)
else()
  list(APPEND lacking_checks AddressSanitizer)
  target_sources(antenas_checks PRIVATE without_sanitizer.cpp)
  if(WIN32)
    target_sources(antenas_checks PRIVATE guarded_new_windows.cpp)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_sources(antenas_checks PRIVATE global_gaps.cpp)
    target_compile_options(
      antenas_checks INTERFACE -fsanitize=kernel-address --param=asan-globals=1 --param=asan-stack=0
                               --param=asan-instrumentation-with-call-threshold=0)
    # Else a variable named `signal` or `raise` would take the place of the function that we call.
    target_compile_options(antenas_checks INTERFACE -fwhole-program)
  endif()
endif()
list(JOIN lacking_checks " and no " lacking_checks)
set(lacking_checks "${lacking_checks}" PARENT_SCOPE)

# Calls take several times as much stack as in the upload. On Linux, the launcher sets it.
if(WIN32)
  set(image_base 0x400000)
  target_compile_definitions(antenas_checks PRIVATE ANTENAS_IMAGE_BASE=${image_base})
  target_link_options(antenas_checks INTERFACE LINKER:--stack,0x20000000,--image-base,${image_base})
elseif(APPLE)
  target_link_options(antenas_checks INTERFACE LINKER:-stack_size,0x20000000)
endif()

# Its table of lines, if it needs one, is TARGET.lines in the current build folder.
function(build_with_checks target)
  target_link_libraries(${target} PRIVATE antenas_checks)
  use_judges_rand(${target})
  add_custom_command(
    TARGET ${target} PRE_LINK
    COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DOBJECT=$<TARGET_OBJECTS:${target}> -P
            ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/undefined_members.cmake
    VERBATIM)
  if(WIN32 AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_custom_command(
      TARGET ${target} POST_BUILD
      COMMAND ${CMAKE_OBJDUMP} --dwarf=decodedline $<TARGET_FILE:${target}> > ${target}.lines
      VERBATIM)
  endif()
endfunction()

add_custom_command(
  OUTPUT main.cpp
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${source_to_compile} -DCOPY=main.cpp -P
          ${CMAKE_CURRENT_SOURCE_DIR}/copy_source.cmake
  DEPENDS look_at_source ${source_to_compile} copy_source.cmake
  VERBATIM)
add_executable(antenas_checked EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/main.cpp)
build_with_checks(antenas_checked)
# After the readable one, so that an error is told once, and in the file that the user edits.
add_dependencies(antenas_checked antenas_single)
