// Takes the place of solver/budget.hpp in the judge's file, where nothing counts steps or watches.
#pragma once

#include <chrono>

namespace antenas {

struct Progress {
  int antennas;
  int bound;
};

class Budget {
 public:
  static void report(Progress /*progress*/) {}

  [[nodiscard]] static bool hadNoTime() { return false; }
  [[nodiscard]] bool timeIsUp() const {
    return Clock::now() - start_ > std::chrono::milliseconds(kMilliseconds);
  }
  [[nodiscard]] bool timeWasUp() const { return timeIsUp(); }
  [[nodiscard]] bool isSpent() const { return timeIsUp(); }
  [[nodiscard]] bool takeStep() const { return !timeIsUp(); }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr int kMilliseconds = 800;  // As the command's default.

  Clock::time_point start_ = Clock::now();
};

}  // namespace antenas
