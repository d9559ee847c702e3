#include "signs.hpp"

#include <cstdio>
#include <cstdlib>

namespace antenas_checked {

bool giveSign(const char* sign) {
  return std::puts(sign) >= 0 && std::fflush(stdout) == 0;
}

void endAtOwnAssert(int line) {
  std::fprintf(stderr, "\n" ANTENAS_CALL_SIGN " 0x0 main.cpp:%d\n", line);
  std::fflush(stderr);
  std::_Exit(kOwnAssertFailed);
}

}  // namespace antenas_checked
