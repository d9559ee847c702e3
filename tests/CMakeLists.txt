# As the judge compiles it, without any of our settings.
add_executable(antenas_omegaup ${judge_file})
set_source_files_properties(${judge_file} PROPERTIES GENERATED ON)
target_compile_options(antenas_omegaup PRIVATE -O2)
add_dependencies(antenas_omegaup judge_file)

function(add_sample_tests label solver)
  file(GLOB cases CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/*.in)
  foreach(case IN LISTS cases)
    get_filename_component(name ${case} NAME_WLE)
    add_test(
      NAME sample.${label}.${name}
      COMMAND ${CMAKE_COMMAND} "-DSOLVER=${solver}" -DCHECKER=$<TARGET_FILE:antenas>
              -DSAMPLE=${PROJECT_SOURCE_DIR}/samples/${name} -P
              ${CMAKE_CURRENT_SOURCE_DIR}/run_sample.cmake)
  endforeach()
endfunction()

add_sample_tests(command "$<TARGET_FILE:antenas>;--time-limit=1000;--max-steps=20000")
add_sample_tests(judge $<TARGET_FILE:antenas_omegaup>)

find_package(GTest CONFIG QUIET)
if(NOT GTest_FOUND AND BUILD_TESTING STREQUAL AUTO)
  # A plain build must not need the network, and ctest must not pass on half of the tests.
  set(advice "GoogleTest is not installed: configure with -DBUILD_TESTING=ON to fetch it")
  message(STATUS ${advice})
  add_test(NAME googletest_is_missing COMMAND ${CMAKE_COMMAND} -E echo ${advice})
  set_tests_properties(googletest_is_missing PROPERTIES WILL_FAIL ON)
  return()
elseif(NOT GTest_FOUND)
  include(FetchContent)
  if(POLICY CMP0135)
    cmake_policy(SET CMP0135 NEW)
  endif()
  set(INSTALL_GTEST OFF CACHE BOOL "" FORCE)
  set(BUILD_GMOCK OFF CACHE BOOL "" FORCE)
  FetchContent_Declare(googletest
                       URL https://github.com/google/googletest/archive/refs/tags/v1.14.0.tar.gz)
  FetchContent_MakeAvailable(googletest)
endif()

add_executable(
  antenas_tests
  solver/bound_test.cpp
  cli/command_test.cpp
  solver/grid_test.cpp
  packer/pack_test.cpp
  city/read_test.cpp
  solver/search_test.cpp
  solver/solve_test.cpp)
target_link_libraries(antenas_tests PRIVATE antenas_tools antenas_pack GTest::gtest_main)
target_include_directories(antenas_tests PRIVATE .)
target_compile_definitions(
  antenas_tests
  PRIVATE ANTENAS_BUILD="${PROJECT_BINARY_DIR}" ANTENAS_SAMPLES="${PROJECT_SOURCE_DIR}/samples"
          ANTENAS_VERSION="${PROJECT_VERSION}")
add_dependencies(antenas_tests antenas antenas_omegaup)

include(GoogleTest)
gtest_discover_tests(antenas_tests DISCOVERY_TIMEOUT 60)
