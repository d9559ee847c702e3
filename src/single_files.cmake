# Writes SINGLE and PACKED from SOURCES with PACKER, and has COMPILER (a command line, as a list)
# build PACKED with LIBRARIES. If anything fails, neither file is left to be uploaded.
file(REMOVE ${SINGLE} ${PACKED})
execute_process(COMMAND ${EMULATOR} ${PACKER} ${SOURCES} judge/main.cpp ${SINGLE} ${PACKED}
                RESULT_VARIABLE failure)
set(cause "The packer refused the sources: see its line above")
if(NOT failure)
  set(build ${COMPILER} -std=c++17 -O2 -w -o ${PACKED}.exe)
  execute_process(COMMAND ${build} ${PACKED} ${LIBRARIES} RESULT_VARIABLE failure OUTPUT_QUIET ERROR_QUIET)
  if(failure)
    # Errors that are the sources' own are shown with their real names and lines.
    execute_process(COMMAND ${build} -I${SOURCES} ${SOURCES}/judge/main.cpp ${LIBRARIES}
                    RESULT_VARIABLE own_fault)
    set(cause "The judge's sources do not compile: see the errors above")
    if(NOT own_fault)
      set(cause "The packer is at fault: the sources compile, but not when packed. Give what you \
last added a name that the standard library does not use, or write it more plainly")
    endif()
  endif()
  file(REMOVE ${PACKED}.exe)
endif()
if(failure)
  file(REMOVE ${SINGLE} ${PACKED})
  message(FATAL_ERROR " ${cause}") # The leading space keeps CMake from wrapping the line.
endif()
