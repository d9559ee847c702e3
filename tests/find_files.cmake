# find_files(RESULT GLOB|GLOB_RECURSE PATTERN): PATTERN starts at the top of the checkout, whose own
# name may hold brackets. The files are relative to the current folder, and none is an error.
function(find_files result mode pattern)
  get_filename_component(top "${CMAKE_CURRENT_FUNCTION_LIST_DIR}" DIRECTORY)
  string(REGEX REPLACE "[][*?]" "[\\0]" folder "${top}")
  if(NOT CMAKE_SCRIPT_MODE_FILE)
    set(watch CONFIGURE_DEPENDS)
  endif()
  file(${mode} files RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${watch} "${folder}/${pattern}")
  if(NOT files)
    message(FATAL_ERROR "No file matches ${pattern} in ${top}")
  endif()
  set(${result} ${files} PARENT_SCOPE)
endfunction()
