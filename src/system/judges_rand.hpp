// Gives RAND_MAX the judge's 31 bits, where Windows has 15. It goes before a build of the contest
// program, and judges_rand.cpp replaces the functions.
#pragma once

// The C header alone, so that the program may still set the C++ library's switches.
#define _GLIBCXX_INCLUDE_NEXT_C_HEADERS  // NOLINT(bugprone-reserved-identifier)
#include <stdlib.h>                      // NOLINT(modernize-deprecated-headers)
#undef _GLIBCXX_INCLUDE_NEXT_C_HEADERS

#undef RAND_MAX
#define RAND_MAX 2147483647
