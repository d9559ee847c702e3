# This must fail, or ctest could pass with no samples or no tests.
include(${CMAKE_CURRENT_LIST_DIR}/find_files.cmake)
find_files(cases GLOB no-such-folder/*.in)
