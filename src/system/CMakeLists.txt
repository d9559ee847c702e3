# For the programs that start others. It has their main() too.
add_library(antenas_launcher STATIC entry.cpp)
target_link_libraries(antenas_launcher PUBLIC antenas_tools)
# Their own speed does not matter, and they compile much sooner so.
target_compile_options(antenas_launcher PUBLIC -O1)
if(WIN32)
  target_sources(antenas_launcher PRIVATE launcher_windows.cpp)
  target_link_libraries(antenas_launcher PRIVATE psapi)
  target_link_options(antenas_launcher INTERFACE -municode) # For wmain().
else()
  target_sources(antenas_launcher PRIVATE launcher_posix.cpp)
endif()
