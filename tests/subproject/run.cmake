# Builds, installs and runs this folder's project in BUILD, with GENERATOR and COMPILER.
file(REMOVE_RECURSE ${BUILD})
unset(ENV{CMAKE_BUILD_TYPE})
execute_process(
  COMMAND ${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B ${BUILD} -G ${GENERATOR}
          -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_RUNTIME_OUTPUT_DIRECTORY=$<1:${BUILD}>
          -DANTENAS=${ANTENAS} -DANTENAS_STRICT=ON COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --build ${BUILD} OUTPUT_VARIABLE log COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${BUILD}/installed
                COMMAND_ERROR_IS_FATAL ANY)
if(log MATCHES "antenas_(tools|packer|tests)" OR EXISTS ${BUILD}/installed)
  message(FATAL_ERROR "more was built or installed than the parent asked for: ${log}")
endif()
execute_process(COMMAND ${BUILD}/mine INPUT_FILE ${ANTENAS}/samples/example.in OUTPUT_VARIABLE answer)
if(NOT answer MATCHES "^2\r?\n")
  message(FATAL_ERROR "the example's answer is: ${answer}")
endif()
