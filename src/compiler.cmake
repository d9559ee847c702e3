# Stops unless the compiler can build Antenas, which uses the vector types of GCC and Clang. It is
# included before project() too, where CMake would otherwise fail on its own search for Visual C++.
if(MSVC
   OR CMAKE_GENERATOR MATCHES "^Visual Studio"
   OR (CMAKE_GENERATOR MATCHES "^NMake" AND NOT CMAKE_CXX_COMPILER AND NOT DEFINED ENV{CXX}))
  # The leading space keeps CMake from wrapping the line.
  message(
    FATAL_ERROR
      " Visual C++ cannot build Antenas: install MinGW-w64, delete the build folder, and run cmake -B build -G \"MinGW Makefiles\""
  )
endif()
