# Tests of the search use fixed seeds and step counts. Those of the scoreboard, the verdict, pipes
# and signals run against the real clock, so a machine that stalls for seconds can fail them.
include(find_files.cmake)
find_files(cases GLOB samples/*.in)
add_executable(run_sample run_sample.cpp)
target_link_libraries(run_sample PRIVATE antenas_launcher)

# Further arguments are options of run_sample.
function(add_sample_tests label solver timeout)
  foreach(case IN LISTS cases)
    get_filename_component(name ${case} NAME_WLE)
    add_test(NAME sample.${label}.${name}
             COMMAND run_sample ${ARGN} ${PROJECT_SOURCE_DIR}/samples/${name} ${emulator} ${solver})
    set_tests_properties(sample.${label}.${name} PROPERTIES TIMEOUT ${timeout})
  endforeach()
endfunction()

add_sample_tests(command "$<TARGET_FILE:antenas>;--time-limit=1000;--max-steps=2000" 600)
# The time-out is there to end an idea's endless loop, not to measure speed.
set(sample_timeout 20)
if(CMAKE_CROSSCOMPILING)
  set(sample_timeout 600)
endif()
add_sample_tests(judge $<TARGET_FILE:antenas_omegaup> ${sample_timeout} --source ${single_file})
add_sample_tests(single $<TARGET_FILE:antenas_single> ${sample_timeout} --source ${single_file})

# Plain ctest shows only the names of the tests that fail, so these hold the advice.
add_test(NAME "upload.is_built (else run cmake --build)"
         COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}/src/judge/main.cpp
                 -DBUILT=${source_as_built} -P ${CMAKE_CURRENT_SOURCE_DIR}/upload_is_built.cmake)
add_test(NAME "upload.fits (else see 'Room for an idea' in README.md)"
         COMMAND antenas_verdict --size ${packed_file})
add_test(NAME "upload.calls (else remove a call that omegaUp forbids)"
         COMMAND antenas_verdict --calls ${upload_symbols})

string(TOUPPER "${BUILD_TESTING}" wanted_tests)
if(wanted_tests STREQUAL "SAMPLES")
  return()
endif()

add_test(
  NAME sample.same_answer_everywhere
  COMMAND ${CMAKE_COMMAND} "-DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}"
          -DSOLVER=$<TARGET_FILE:antenas> -DCASES=${PROJECT_SOURCE_DIR}/samples/benchmark -P
          ${CMAKE_CURRENT_SOURCE_DIR}/same_answer.cmake)

function(add_visual_cpp_test name setting)
  add_test(NAME configure.refuses_${name} COMMAND ${CMAKE_COMMAND} ${setting} -P
                                                  ${PROJECT_SOURCE_DIR}/src/compiler.cmake)
  set_tests_properties(configure.refuses_${name} PROPERTIES PASS_REGULAR_EXPRESSION
                                                            "Error.*install MinGW-w64")
endfunction()

add_visual_cpp_test(visual_cpp -DMSVC=1)
add_visual_cpp_test(visual_studio "-DCMAKE_GENERATOR=Visual Studio 17 2022")

add_test(NAME configure.refuses_an_empty_list
         COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/empty_list.cmake)
set_tests_properties(configure.refuses_an_empty_list PROPERTIES PASS_REGULAR_EXPRESSION
                                                                "Error.*No file matches")

# The script configures a build of its own.
function(add_configure_test name script)
  add_test(
    NAME configure.${name}
    COMMAND ${CMAKE_COMMAND} -DANTENAS=${PROJECT_SOURCE_DIR} -DBUILD=${CMAKE_CURRENT_BINARY_DIR}/${name}
            -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -P
            ${CMAKE_CURRENT_SOURCE_DIR}/${script})
endfunction()

if(NOT CMAKE_CROSSCOMPILING)
  add_configure_test(serves_as_a_subproject subproject/run.cmake)
  add_configure_test(refuses_an_old_compiler old_compiler.cmake)
endif()

find_package(GTest CONFIG QUIET)
if(NOT GTest_FOUND AND NOT wanted_tests MATCHES "^(ON|YES|Y|TRUE|[0-9]+)$")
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
  # The hash is that of `git archive --prefix=googletest-1.14.0/ v1.14.0 | gzip -n`, where the tag is
  # commit f8d7d77c06936315286eb55f8de22cd23c188571.
  FetchContent_Declare(
    googletest
    URL https://github.com/google/googletest/archive/refs/tags/v1.14.0.tar.gz
    URL_HASH SHA256=8ad598c73ad796e0d8280b082cebd82a630d73e73cd3c70057938a6501bba5d7)
  FetchContent_MakeAvailable(googletest)
endif()

# The contest program's two files, with our settings and a clock that only counts.
set_source_files_properties(${packed_file} PROPERTIES GENERATED ON COMPILE_OPTIONS -w)
set_source_files_properties(${source_to_compile} PROPERTIES GENERATED ON)
add_executable(counted_single ${source_to_compile})
add_dependencies(counted_single look_at_source)
add_executable(counted_omegaup ${packed_file})
add_dependencies(counted_omegaup antenas_omegaup)
foreach(twin counted_single counted_omegaup)
  target_sources(${twin} PRIVATE judge/counting_clock.cpp)
  target_link_libraries(${twin} PRIVATE antenas_settings)
  set_target_properties(${twin} PROPERTIES UNITY_BUILD OFF)
endforeach()

add_library(antenas_process STATIC process/process.cpp)
target_include_directories(antenas_process PUBLIC .)
find_package(Threads REQUIRED)
target_link_libraries(antenas_process PUBLIC antenas_settings Threads::Threads)
if(WIN32)
  target_sources(antenas_process PRIVATE process/system_windows.cpp)
else()
  target_sources(antenas_process PRIVATE process/system_posix.cpp)
endif()

add_executable(antenas_stage_tests judge/stages.cpp)
target_include_directories(antenas_stage_tests PRIVATE . ${PROJECT_BINARY_DIR}/CMakeFiles/copy)
target_link_libraries(antenas_stage_tests PRIVATE antenas_settings antenas_solver GTest::gtest_main)
target_compile_definitions(antenas_stage_tests PRIVATE ANTENAS_SAMPLES="${PROJECT_SOURCE_DIR}/samples")
add_dependencies(antenas_stage_tests look_at_source)

add_executable(stand_in benchmark/stand_in.cpp)
target_link_libraries(stand_in PRIVATE antenas_settings antenas_solver Threads::Threads)

foreach(megabytes 0 400)
  add_executable(glutton_${megabytes} rules/glutton.cpp)
  target_compile_definitions(glutton_${megabytes} PRIVATE TABLE_MEGABYTES=${megabytes})
  target_link_libraries(glutton_${megabytes} PRIVATE Threads::Threads)
  build_as_the_judge(glutton_${megabytes})
endforeach()

# .ci/edits puts it in place of the contest program.
add_executable(greedy verdict/greedy.cpp)
target_link_libraries(greedy PRIVATE antenas_settings)

add_executable(faulty checked/main.cpp)
build_with_checks(faulty)

find_files(test_sources GLOB tests/*/*_test.cpp)
add_executable(antenas_tests ${test_sources})
target_link_libraries(antenas_tests PRIVATE antenas_tools antenas_process GTest::gtest_main)
target_compile_definitions(
  antenas_tests
  PRIVATE ANTENAS_COMMAND="$<TARGET_FILE:antenas>"
          ANTENAS_JUDGE="$<TARGET_FILE:antenas_omegaup>"
          ANTENAS_SINGLE="$<TARGET_FILE:antenas_single>"
          ANTENAS_PACKER="$<TARGET_FILE:antenas_packer>"
          ANTENAS_BENCHMARK="$<TARGET_FILE:antenas_benchmark>"
          ANTENAS_VERDICT="$<TARGET_FILE:antenas_verdict>"
          ANTENAS_RUN_SAMPLE="$<TARGET_FILE:run_sample>"
          ANTENAS_GLUTTON="$<TARGET_FILE:glutton_0>"
          ANTENAS_LARGE_TABLE="$<TARGET_FILE:glutton_400>"
          ANTENAS_FAULTY="$<TARGET_FILE:faulty>"
          ANTENAS_FAULTY_LINES="${CMAKE_CURRENT_BINARY_DIR}/faulty.lines"
          ANTENAS_STAND_IN="$<TARGET_FILE:stand_in>"
          ANTENAS_COUNTED_JUDGE="$<TARGET_FILE:counted_omegaup>"
          ANTENAS_COUNTED_SINGLE="$<TARGET_FILE:counted_single>"
          ANTENAS_NM="${CMAKE_NM}"
          ANTENAS_COMPILER="${CMAKE_CXX_COMPILER}"
          ANTENAS_JUDGE_SOURCE="${packed_file}"
          ANTENAS_SINGLE_SOURCE="${single_file}"
          ANTENAS_CHECKED="$<TARGET_FILE:antenas_checked>"
          ANTENAS_CHECKED_SOURCE="${PROJECT_BINARY_DIR}/src/checked/main.cpp"
          ANTENAS_SAMPLES="${PROJECT_SOURCE_DIR}/samples"
          ANTENAS_VERSION="${PROJECT_VERSION}")
set_property(
  SOURCE checked/checks_test.cpp
  PROPERTY COMPILE_DEFINITIONS ANTENAS_HAS_SANITIZER=$<BOOL:${ANTENAS_HAS_SANITIZER}>
           ANTENAS_FILLS_VARIABLES=$<BOOL:${ANTENAS_FILLS_VARIABLES}>)
add_dependencies(antenas_tests antenas antenas_benchmark antenas_omegaup counted_omegaup counted_single
                 antenas_checked antenas_verdict faulty glutton_0 glutton_400 run_sample stand_in)

# The time-out is there to end a hang, not to measure speed.
set(timeout 600)
if(ANTENAS_SANITIZE)
  set(timeout 1500)
endif()
include(GoogleTest)
foreach(suite antenas_tests antenas_stage_tests)
  gtest_discover_tests(${suite} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT ${timeout})
endforeach()
