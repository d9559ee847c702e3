# Configures ANTENAS in BUILD with a COMPILER whose <filesystem> does not compile, as with g++ 8.1 on
# Windows. That has to stop the tools with one line, and no parent project.
file(REMOVE_RECURSE ${BUILD})
file(WRITE ${BUILD}/headers/filesystem "#error too old\n")
set(ENV{CPLUS_INCLUDE_PATH} ${BUILD}/headers)
set(settings -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER})

execute_process(COMMAND ${CMAKE_COMMAND} -S ${ANTENAS} -B ${BUILD}/tools ${settings}
                RESULT_VARIABLE failed ERROR_VARIABLE errors)
if(NOT failed OR NOT errors MATCHES "too old for the tools: install [^\n]* first command still works")
  message(FATAL_ERROR "an old compiler got: ${errors}")
endif()

execute_process(COMMAND ${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR}/subproject -B ${BUILD}/parent
                        ${settings} -DANTENAS=${ANTENAS} COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --build ${BUILD}/parent --target mine COMMAND_ERROR_IS_FATAL ANY)
