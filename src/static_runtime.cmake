# Loading the shared C++ library takes longer than solving many a case. The probe throws, as the
# archive of some libc++ lacks its ABI library, and an empty program would not notice.
function(link_runtime_statically target)
  if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR ANTENAS_SANITIZE)
    return()
  endif()
  include(CheckCXXSourceCompiles)
  set(CMAKE_REQUIRED_LINK_OPTIONS -static-libstdc++ -static-libgcc)
  check_cxx_source_compiles(
    [[#include <iostream>
      #include <stdexcept>
      int main() {
        try { throw std::runtime_error("thrown"); }
        catch (const std::exception& error) { std::cout << error.what(); }
      }]]
    ANTENAS_RUNTIME_LINKS_STATICALLY)
  if(ANTENAS_RUNTIME_LINKS_STATICALLY)
    target_link_options(${target} PRIVATE ${CMAKE_REQUIRED_LINK_OPTIONS})
  endif()
endfunction()
