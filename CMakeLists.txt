cmake_minimum_required(VERSION 3.20)
include(src/compiler.cmake)
project(
  antenas
  VERSION 1.0.0
  DESCRIPTION "Solver and checker for the OMI task Antenas"
  LANGUAGES CXX)
include(src/compiler.cmake)

set(BUILD_TESTING AUTO CACHE STRING
    "ON: build the tests, fetching GoogleTest if need be. AUTO: never fetch. OFF: no tests")
option(ANTENAS_STRICT "Treat strict warnings as errors" OFF)
option(ANTENAS_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
elseif(CMAKE_GENERATOR STREQUAL "Ninja Multi-Config" AND Release IN_LIST CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_DEFAULT_BUILD_TYPE Release CACHE STRING "What is built without --config")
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
check_cxx_symbol_exists(__i386__ "" IS_32_BIT_X86)
if(IS_32_BIT_X86)
  target_compile_options(antenas_settings INTERFACE -msse2 -mfpmath=sse)
endif()
if(ANTENAS_STRICT)
  target_compile_options(
    antenas_settings INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                               -Wold-style-cast -Werror)
endif()
if(ANTENAS_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  target_compile_options(antenas_settings INTERFACE ${sanitizers} -UNDEBUG -D_GLIBCXX_ASSERTIONS)
  target_link_options(antenas_settings INTERFACE ${sanitizers})
endif()

add_library(
  antenas_tools STATIC
  src/city/read.cpp
  src/city/text.cpp
  src/cli/files.cpp
  src/cli/draw/map.cpp
  src/cli/draw/map_svg.cpp
  src/cli/draw/map_text.cpp
  src/cli/monitor.cpp
  src/cli/options.cpp
  src/cli/check/verdict.cpp)
target_link_libraries(antenas_tools PUBLIC antenas_settings)

add_executable(antenas src/cli/main.cpp)
target_link_libraries(antenas PRIVATE antenas_tools)
target_compile_definitions(antenas PRIVATE ANTENAS_VERSION="${PROJECT_VERSION}")

# Loading the shared C++ library takes longer than solving many a case.
include(CheckLinkerFlag)
check_linker_flag(CXX "-static-libstdc++;-static-libgcc" CAN_LINK_RUNTIME_STATICALLY)
if(CAN_LINK_RUNTIME_STATICALLY AND CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT ANTENAS_SANITIZE)
  target_link_options(antenas PRIVATE -static-libstdc++ -static-libgcc)
endif()

add_executable(antenas_packer src/packer/main.cpp)
target_link_libraries(antenas_packer PRIVATE antenas_settings)

include(src/find_files.cmake)
find_files(headers GLOB_RECURSE src/*.hpp)
set(single_file ${PROJECT_BINARY_DIR}/antenas_single.cpp)
set(judge_file ${PROJECT_BINARY_DIR}/antenas_omegaup.cpp)
add_custom_command(
  OUTPUT ${single_file} ${judge_file}
  COMMAND antenas_packer ${PROJECT_SOURCE_DIR}/src judge/main.cpp ${single_file} ${judge_file}
  DEPENDS antenas_packer src/judge/main.cpp ${headers}
  VERBATIM)
add_custom_target(judge_file ALL DEPENDS ${single_file} ${judge_file})

add_library(antenas_process STATIC EXCLUDE_FROM_ALL tests/process/process.cpp)
target_include_directories(antenas_process PUBLIC tests)
target_link_libraries(antenas_process PUBLIC antenas_settings)
if(WIN32)
  target_sources(antenas_process PRIVATE tests/process/system_windows.cpp)
  target_link_libraries(antenas_process PRIVATE psapi)
else()
  target_sources(antenas_process PRIVATE tests/process/system_posix.cpp)
endif()

add_executable(antenas_benchmark EXCLUDE_FROM_ALL tests/benchmark/main.cpp)
target_link_libraries(antenas_benchmark PRIVATE antenas_tools antenas_process)
add_custom_target(
  benchmark
  COMMAND antenas_benchmark $<TARGET_FILE:antenas> ${PROJECT_SOURCE_DIR}/samples/benchmark
  COMMAND antenas_benchmark $<TARGET_FILE:antenas> --uniform
  USES_TERMINAL VERBATIM)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()

include(GNUInstallDirs)
install(TARGETS antenas)
install(FILES ${single_file} ${judge_file} DESTINATION ${CMAKE_INSTALL_DATADIR}/antenas)

set(CPACK_GENERATOR TGZ)
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
if(DPKG_SHLIBDEPS)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
else()
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libc6, libstdc++6")
endif()
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The Antenas maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Covers every hole of a city grid with as few new antennas as possible.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_STRIP_FILES ON)
include(CPack)
