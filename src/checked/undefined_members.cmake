# Says what to change if OBJECT will not link for lack of a class's constant. The judge's optimiser
# puts in the value of such a constant, but the checked build needs its address.
execute_process(COMMAND ${NM} -u -C ${OBJECT} OUTPUT_VARIABLE symbols)
string(REGEX MATCHALL "[^\r\n]+::[A-Za-z0-9_]+\r?\n" members "${symbols}")
list(TRANSFORM members REPLACE "^ *(U )?(.*[^\r\n])\r?\n" "\\2")
list(FILTER members EXCLUDE REGEX "^std::|^__| for | to ") # The library's own, as "vtable for".
foreach(member IN LISTS members)
  message("src/judge/main.cpp: write `static constexpr` in place of `static const` for ${member}, "
          "or the checked build cannot link it")
endforeach()
