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

# For the builds of the contest program. Linux has the judge's rand() as it is.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_library(antenas_judges_rand OBJECT judges_rand.cpp)
  target_compile_options(antenas_judges_rand PRIVATE -O2 ${strict_warnings}
                         INTERFACE -include${CMAKE_CURRENT_SOURCE_DIR}/judges_rand.hpp)
endif()
function(use_judges_rand target)
  target_link_libraries(${target} PRIVATE $<TARGET_NAME_IF_EXISTS:antenas_judges_rand>)
endfunction()
