# The file PACKED must fit omegaUp's limit, even as Notepad may save it: with CRLF and a byte-order
# mark.
set(limit 10239)
file(SIZE ${PACKED} bytes)
file(READ ${PACKED} text)
string(REGEX REPLACE "[^\n]" "" line_ends "${text}")
string(LENGTH "${line_ends}" lines)
math(EXPR excess "${bytes} + ${lines} + 3 - ${limit}")
if(excess GREATER 0)
  # The leading space keeps CMake from wrapping the line.
  message(FATAL_ERROR " The upload is too large by ${excess} bytes: see \"Room for an idea\" in README.md")
endif()
