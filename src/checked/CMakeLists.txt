# The checked build: the readable source, with the strongest checks on memory that work here.
include(CheckCXXSourceCompiles)
include(CheckCXXSourceRuns)

# Whether `code` links with the further arguments as flags and, wherever CMake can try that, runs.
function(try_flags result code)
  get_directory_property(link_options LINK_OPTIONS)
  set(CMAKE_REQUIRED_LINK_OPTIONS ${link_options})
  list(JOIN ARGN " " CMAKE_REQUIRED_FLAGS)
  if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
    check_cxx_source_compiles("${code}" ${result})
  else()
    check_cxx_source_runs("${code}" ${result})
  endif()
endfunction()

# libstdc++ and libc++ check indices by these, and each ignores the other's. Before version 18,
# libc++ had other switches, which later ones refuse.
set(library_checks _GLIBCXX_DEBUG _LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG)
function(check_libcxx_before version switch)
  set(code "#include <vector>
            static_assert(_LIBCPP_VERSION < ${version}000);
            int main() { return std::vector<int>(1)[0]; }")
  try_flags(ANTENAS_LIBCXX_IS_BEFORE_${version} "${code}" -D${switch})
  if(ANTENAS_LIBCXX_IS_BEFORE_${version})
    set(library_checks ${library_checks} ${switch} PARENT_SCOPE)
  endif()
endfunction()
check_libcxx_before(15 _LIBCPP_DEBUG=0)
check_libcxx_before(18 _LIBCPP_ENABLE_ASSERTIONS=1)

# Not all of -fsanitize=undefined: a hash that overflows scores at the judge.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set(code_checks bounds-strict,return)
else()
  set(code_checks array-bounds,return)
endif()
set(empty_program "int main() {}")
try_flags(ANTENAS_HAS_SANITIZER "${empty_program}" -fsanitize=address,${code_checks})
try_flags(ANTENAS_FILLS_VARIABLES "${empty_program}" -ftrivial-auto-var-init=pattern)
try_flags(ANTENAS_HAS_STRICT_ARRAYS "${empty_program}" -fstrict-flex-arrays=3)

# A program that links this is checked.
add_library(antenas_checks OBJECT EXCLUDE_FROM_ALL)
target_compile_options(antenas_checks PRIVATE -O2 ${strict_warnings})
target_compile_definitions(antenas_checks INTERFACE ${library_checks})
target_compile_options(antenas_checks INTERFACE -include${CMAKE_CURRENT_SOURCE_DIR}/quick_library.hpp)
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
  # GCC's -Og drops hardly any, and gets three times as far in the same time.
  target_compile_options(antenas_checks INTERFACE -fsanitize=address $<$<CXX_COMPILER_ID:GNU>:-Og>)
  # On newer Linux kernels, a program may else be loaded where the sanitizer keeps its tables.
  target_link_options(antenas_checks INTERFACE -fsanitize=address,${code_checks}
                      $<$<PLATFORM_ID:Linux>:-no-pie>)
else()
  message(STATUS "No AddressSanitizer: the target verdict has fewer checks on memory")
  target_sources(antenas_checks PRIVATE without_sanitizer.cpp)
  if(WIN32)
    target_sources(antenas_checks PRIVATE guarded_new_windows.cpp)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_sources(antenas_checks PRIVATE global_gaps.cpp)
    target_compile_options(
      antenas_checks INTERFACE -fsanitize=kernel-address --param=asan-globals=1 --param=asan-stack=0
                               --param=asan-instrumentation-with-call-threshold=0)
  endif()
endif()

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
  if(WIN32 AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_custom_command(
      TARGET ${target} POST_BUILD
      COMMAND ${CMAKE_OBJDUMP} --dwarf=decodedline $<TARGET_FILE:${target}> > ${target}.lines
      VERBATIM)
  endif()
endfunction()

add_custom_command(
  OUTPUT main.cpp
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${source_as_seen} -DCOPY=main.cpp -P
          ${CMAKE_CURRENT_SOURCE_DIR}/copy_source.cmake
  DEPENDS look_at_source ${source_as_seen} copy_source.cmake
  VERBATIM)
add_executable(antenas_checked EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/main.cpp)
build_with_checks(antenas_checked)
# After the readable one, so that an error is told once, and in the file that the user edits.
add_dependencies(antenas_checked antenas_single)
