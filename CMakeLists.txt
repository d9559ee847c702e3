cmake_minimum_required(VERSION 3.20)
include(src/compiler.cmake)
set(version 2.0.0)
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}" is_top_level)
set(details "")
if(is_top_level) # Else they would become those of a parent that has none.
  set(details VERSION ${version} DESCRIPTION "Solver and checker for the OMI task Antenas")
endif()
project(antenas ${details} LANGUAGES CXX)
include(src/compiler.cmake)
if(is_top_level) # The library needs less.
  include(src/old_compiler.cmake)
endif()

option(ANTENAS_STRICT "Treat strict warnings as errors" OFF)
option(ANTENAS_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(is_top_level)
  set(BUILD_TESTING AUTO CACHE STRING
      "ON: all tests, fetching GoogleTest if need be. AUTO: never fetch. \
SAMPLES: only the samples and the upload's size and calls, with no GoogleTest. OFF: no tests")
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  elseif(CMAKE_GENERATOR STREQUAL "Ninja Multi-Config" AND Release IN_LIST CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_DEFAULT_BUILD_TYPE Release CACHE STRING "What is built without --config")
  endif()
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY_RELEASE ${PROJECT_BINARY_DIR}) # Not in a folder named Release.
if(MINGW)
  add_link_options(-static) # So that the programs run without MinGW's libraries on the PATH.
endif()

# What all of our own code is compiled with.
add_library(antenas_settings INTERFACE)
target_include_directories(antenas_settings INTERFACE src)
# Fused multiply-add rounds differently, so a seed would give another answer on some processors.
target_compile_options(antenas_settings INTERFACE -ffp-contract=off)
# So does the x87 unit, which 32-bit x86 uses unless told otherwise.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__i386__ "" ANTENAS_IS_32_BIT_X86)
if(ANTENAS_IS_32_BIT_X86)
  target_compile_options(antenas_settings INTERFACE -msse2 -mfpmath=sse)
endif()
set(strict_warnings "")
if(ANTENAS_STRICT)
  set(strict_warnings -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                      -Wold-style-cast -Werror)
endif()
target_compile_options(antenas_settings INTERFACE ${strict_warnings})
if(ANTENAS_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  target_compile_options(antenas_settings INTERFACE ${sanitizers} -UNDEBUG -D_GLIBCXX_ASSERTIONS)
  target_link_options(antenas_settings INTERFACE ${sanitizers})
endif()

# What a program of someone else's links. To it the headers are the system's, and so raise no warning.
add_library(antenas_solver STATIC src/city/read.cpp src/city/text.cpp)
add_library(antenas::solver ALIAS antenas_solver)
target_link_libraries(antenas_solver PRIVATE antenas_settings)
target_compile_features(antenas_solver PUBLIC cxx_std_17)
set_target_properties(antenas_solver PROPERTIES POSITION_INDEPENDENT_CODE ON) # For shared libraries.
if(is_top_level)
  target_include_directories(antenas_solver INTERFACE src)
else()
  target_include_directories(antenas_solver SYSTEM INTERFACE src)
endif()

# What our programs share.
add_library(antenas_tools STATIC src/solver/solve_and_prove.cpp src/system/streams.cpp)
target_link_libraries(antenas_tools PUBLIC antenas_solver antenas_settings)

add_executable(antenas src/cli/main.cpp src/cli/draw/map_svg.cpp src/cli/draw/map_text.cpp)
target_link_libraries(antenas PRIVATE antenas_tools)
target_compile_definitions(antenas PRIVATE ANTENAS_VERSION="${version}")

include(src/static_runtime.cmake)
link_runtime_statically(antenas)

# A parent gets no more than the targets above, and builds one only if it asks for it.
if(NOT is_top_level)
  set_target_properties(antenas_solver antenas_tools antenas PROPERTIES EXCLUDE_FROM_ALL ON)
  return()
endif()

add_executable(antenas_packer src/packer/main.cpp)
target_link_libraries(antenas_packer PRIVATE antenas_settings)
target_compile_options(antenas_packer PRIVATE -O2) # Its search is slow in a debug build.

set(single_file ${PROJECT_BINARY_DIR}/antenas_single.cpp)
set(packed_file ${PROJECT_BINARY_DIR}/antenas_omegaup.cpp)
set(upload_symbols ${PROJECT_BINARY_DIR}/CMakeFiles/upload_symbols.txt)
set(source_as_seen ${PROJECT_BINARY_DIR}/CMakeFiles/main_as_seen.txt)
set(source_to_compile ${PROJECT_BINARY_DIR}/CMakeFiles/copy/judge/main.cpp)
set(source_as_built ${PROJECT_BINARY_DIR}/CMakeFiles/main_as_built.txt)
include(src/programs_run.cmake)
find_out_if_programs_run(programs_run)
add_subdirectory(src/system)
add_subdirectory(src/judge)

add_library(antenas_scoreboard STATIC src/scoreboard/cases.cpp)
target_link_libraries(antenas_scoreboard PUBLIC antenas_launcher)
add_executable(antenas_benchmark src/benchmark/main.cpp)
target_link_libraries(antenas_benchmark PRIVATE antenas_scoreboard)
link_runtime_statically(antenas_benchmark)

if(programs_run)
  # Wine starts its own programs, and an emulated process cannot.
  if(NOT WIN32)
    set(emulator ${CMAKE_CROSSCOMPILING_EMULATOR})
  endif()
  add_subdirectory(src/checked)
  add_executable(antenas_verdict src/verdict/main.cpp)
  target_link_libraries(antenas_verdict PRIVATE antenas_scoreboard)
  target_compile_definitions(antenas_verdict PRIVATE ANTENAS_LACKING_CHECKS="${lacking_checks}")
  add_custom_target(
    verdict
    COMMAND antenas_verdict ${packed_file} ${upload_symbols} ${source_as_seen}
            ${PROJECT_BINARY_DIR}/src/checked/antenas_checked.lines ${PROJECT_SOURCE_DIR}/samples
            ${emulator} $<TARGET_FILE:antenas_omegaup>
            --checked ${emulator} $<TARGET_FILE:antenas_checked>
    USES_TERMINAL VERBATIM)
  add_dependencies(verdict antenas_omegaup antenas_checked)

  set(cases ${PROJECT_SOURCE_DIR}/samples/benchmark)
  add_custom_target(
    benchmark
    COMMAND antenas_benchmark $<TARGET_FILE:antenas_omegaup> ${cases}
    COMMAND antenas_benchmark $<TARGET_FILE:antenas> ${cases} 2 0.01 0.1 0.8
    COMMAND antenas_benchmark $<TARGET_FILE:antenas> --large
    USES_TERMINAL VERBATIM)
endif()

if(BUILD_TESTING AND programs_run)
  enable_testing()
  add_subdirectory(tests)
endif()

include(GNUInstallDirs)
install(TARGETS antenas antenas_benchmark)
install(FILES ${single_file} DESTINATION ${CMAKE_INSTALL_DATADIR}/antenas)
if(programs_run)
  install(FILES ${packed_file} DESTINATION ${CMAKE_INSTALL_DATADIR}/antenas)
endif()

set(CPACK_GENERATOR TGZ)
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
if(DPKG_SHLIBDEPS)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
else()
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libc6, libstdc++6")
endif()
# A .deb takes its architecture and dependencies from this machine.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND programs_run)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The Antenas maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Covers every hole of a city grid with as few new antennas as possible.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_STRIP_FILES ON)
include(CPack)
