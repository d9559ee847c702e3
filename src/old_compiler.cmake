# Stops if the compiler is too old for the tools, which need <filesystem>. g++ 8 has that header, but
# cannot compile it on Windows, and may not link it on Linux even if a small program does.
set(probe ${PROJECT_BINARY_DIR}/CMakeFiles/antenas_age)
file(WRITE ${probe}/tools.cpp "#include <charconv>\n#include <filesystem>\n"
                              "int main() { return std::filesystem::exists(\"x\"); }\n")
try_compile(ANTENAS_BUILDS_TOOLS ${probe} ${probe}/tools.cpp COMPILE_DEFINITIONS -std=c++17)
if(NOT ANTENAS_BUILDS_TOOLS
   OR (CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 9))
  set(advice "This compiler (${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}) is too old for \
the tools: install GCC or Clang 9 or later (on Windows, a current MinGW-w64), and delete the build folder")
  try_compile(ANTENAS_BUILDS_CONTEST_PROGRAM ${probe} ${PROJECT_SOURCE_DIR}/src/judge/main.cpp
              COMPILE_DEFINITIONS -std=c++17)
  if(ANTENAS_BUILDS_CONTEST_PROGRAM)
    string(APPEND advice ". The README's first command still works with this one")
  endif()
  # The leading space keeps CMake from wrapping the line.
  message(FATAL_ERROR " ${advice}")
endif()
