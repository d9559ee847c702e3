# A seed and a step count give the same answer with every compiler and processor. A change to the
# search rightly changes the hash. The last case has so many holes per position that its dives are
# very short.
set(expected e90c7951785e40669bff45c836a44265)
set(answers "")
foreach(case hard/tilted-96x97-L03-A141 hard/uniform-93x93-L03-A350 hard/ring-93x98-L05-A090
             drawn-stubborn/star-93x80-L09-A107-4613 drawn-stubborn/diamond-100x100-L09-A156-1252)
  execute_process(
    COMMAND ${EMULATOR} ${SOLVER} --seed 5 --max-steps 600 --time-limit 1000 ${CASES}/${case}.in
    OUTPUT_VARIABLE answer COMMAND_ERROR_IS_FATAL ANY)
  string(APPEND answers "${answer}")
endforeach()
string(REPLACE "\r" "" answers "${answers}")
string(MD5 hash "${answers}")
if(NOT hash STREQUAL expected)
  message(FATAL_ERROR "the answers have the hash ${hash}, not ${expected}")
endif()
