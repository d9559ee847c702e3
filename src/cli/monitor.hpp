// Times a run, and shows its progress on a terminal.
#pragma once

#include <chrono>

#include "solver/budget.hpp"

namespace antenas {

class Monitor {
 public:
  Monitor();

  void show(Progress progress);

  // Erases the progress line.
  void finish() const;

  [[nodiscard]] double seconds() const;

 private:
  static constexpr double kQuietSeconds = 2;
  static constexpr double kSecondsPerUpdate = 0.1;

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool onTerminal_;
  double nextUpdate_ = kQuietSeconds;
  int lineLength_ = 0;
};

}  // namespace antenas
