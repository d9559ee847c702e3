# The sample tests use it too.
add_library(antenas_launcher STATIC)
target_link_libraries(antenas_launcher PUBLIC antenas_tools)
if(WIN32)
  target_sources(antenas_launcher PRIVATE ../system/launcher_windows.cpp)
  target_link_libraries(antenas_launcher PRIVATE psapi)
  target_link_options(antenas_launcher INTERFACE -municode) # For wmain().
else()
  target_sources(antenas_launcher PRIVATE ../system/launcher_posix.cpp)
endif()

add_executable(antenas_benchmark main.cpp ../scoreboard/cases.cpp ../scoreboard/contest_table.cpp)
target_link_libraries(antenas_benchmark PRIVATE antenas_launcher)
link_runtime_statically(antenas_benchmark)
