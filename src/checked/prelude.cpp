// What prelude.hpp declares. That header is not included, as it would give the first sign again.
#include <cstdio>
#include <cstdlib>

#include "signs.hpp"

namespace antenas_checked {

bool giveSign(const char* sign) {
  return std::puts(sign) >= 0 && std::fflush(stdout) == 0;
}

[[noreturn]] void endAtOwnAssert(int line) {
  std::fprintf(stderr, "\nsrc/judge/main.cpp:%d\n", line);
  std::fflush(stderr);
  std::_Exit(kOwnAssertFailed);
}

}  // namespace antenas_checked
