# Stops if the compiler is too old for the tools. It tries what they need, as a version's number does
# not tell: g++ 8 has <filesystem>, but cannot compile it on Windows, nor link it by default on Linux.
if(cxx_std_17 IN_LIST CMAKE_CXX_COMPILE_FEATURES)
  set(probe ${PROJECT_BINARY_DIR}/CMakeFiles/antenas_filesystem)
  file(WRITE ${probe}/probe.cpp "#include <charconv>\n#include <filesystem>\n"
                                "int main() { return std::filesystem::exists(\"x\"); }\n")
  try_compile(ANTENAS_HAS_FILESYSTEM ${probe} ${probe}/probe.cpp CXX_STANDARD 17)
  set(comfort ". The README's first command still works with this one")
endif()
if(NOT ANTENAS_HAS_FILESYSTEM)
  # The leading space keeps CMake from wrapping the line.
  message(
    FATAL_ERROR
      " This compiler (${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}) is too old for the \
tools: install GCC or Clang 9 or later (on Windows, a current MinGW-w64), and delete the build folder\
${comfort}")
endif()
