# A parent project around the example in src/README.md. ANTENAS is the checkout.
cmake_minimum_required(VERSION 3.20)
project(parent LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 11)
add_custom_target(benchmark)
add_custom_target(judge_file)
add_custom_target(verdict)

get_cmake_property(before CACHE_VARIABLES)
add_subdirectory(${ANTENAS} antenas)
get_cmake_property(added CACHE_VARIABLES)
list(REMOVE_ITEM added ${before})
list(FILTER added EXCLUDE REGEX "^(antenas|ANTENAS)_")
if(added OR CMAKE_BUILD_TYPE OR EXISTS ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
  message(FATAL_ERROR "the parent was changed: ${added} ${CMAKE_BUILD_TYPE}")
endif()

file(READ ${ANTENAS}/src/README.md manual)
string(REGEX MATCH "```cpp([^`]*)```" example "${manual}")
# A cast that only our own strict warnings refuse.
file(WRITE ${PROJECT_BINARY_DIR}/main.cpp "${CMAKE_MATCH_1}int oldStyle = (int)1.5;\n")
add_executable(mine ${PROJECT_BINARY_DIR}/main.cpp)
target_compile_options(mine PRIVATE -Wall -Wextra -Wsign-conversion -Werror)
target_link_libraries(mine PRIVATE antenas::solver)

# As a binding for another language would be.
add_library(binding SHARED ${PROJECT_BINARY_DIR}/main.cpp)
target_link_libraries(binding PRIVATE antenas::solver)
