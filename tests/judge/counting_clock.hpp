// A clock for the contest program that moves on only when it is looked at. The program looks for
// each row of reduction, each trip and each pass, so a run does the same work on any machine.
#pragma once

#include <chrono>

namespace antenas {

struct CountingClock {
  using Duration = std::chrono::steady_clock::duration;

  // 0.8 s last for so many looks.
  explicit CountingClock(int looks) : step(Duration(std::chrono::milliseconds(800)) / looks) {}

  Duration look() { return time += step; }

  Duration step;
  Duration time{};
};

}  // namespace antenas
