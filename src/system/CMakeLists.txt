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

# For the builds of the contest program. Linux and macOS have the judge's range as they are.
if(WIN32)
  add_library(antenas_judges_rand OBJECT judges_rand_windows.cpp)
  target_compile_options(antenas_judges_rand PRIVATE ${strict_warnings}
                         INTERFACE -include${CMAKE_CURRENT_SOURCE_DIR}/judges_rand.hpp)
endif()
function(use_judges_rand target)
  if(WIN32)
    target_link_libraries(${target} PRIVATE antenas_judges_rand)
  endif()
endfunction()
