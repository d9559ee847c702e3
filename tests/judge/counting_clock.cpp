// Linked into the contest program, this takes the place of the library's clock. It moves on only
// when it is looked at, and 0.8 s last for as many looks as the file "looks" says.
#include <chrono>
#include <fstream>

std::chrono::steady_clock::time_point std::chrono::steady_clock::now() noexcept {
  static const duration step = [] {
    int looks = 1;
    std::ifstream("looks") >> looks;
    return duration(milliseconds(800)) / looks;
  }();
  static time_point time;
  return time += step;
}
