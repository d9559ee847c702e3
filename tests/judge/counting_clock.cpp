// Linked into the contest program, this takes the place of the library's clock. It reads its number
// of looks from the file "looks", and leaves the time of the last one in "seconds".
#include "counting_clock.hpp"

#include <chrono>
#include <fstream>

namespace {

int looksInFile() {
  int looks = 1;
  std::ifstream("looks") >> looks;
  return looks;
}

struct ReportingClock : antenas::CountingClock {
  ReportingClock() : CountingClock(looksInFile()) {}
  ~ReportingClock() { std::ofstream("seconds") << std::chrono::duration<double>(time).count(); }
};

}  // namespace

std::chrono::steady_clock::time_point std::chrono::steady_clock::now() noexcept {
  static ReportingClock clock;
  return time_point(clock.look());
}
