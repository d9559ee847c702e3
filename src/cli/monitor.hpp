// Times a run, and shows its progress on a terminal.
#pragma once

#include <chrono>

#include "solver/budget.hpp"
#include "system/status_line.hpp"

namespace antenas {

class Monitor {
 public:
  void show(Progress progress);

  // Erases the progress line.
  void finish() { line_.erase(); }

  [[nodiscard]] double seconds() const;

 private:
  static constexpr double kQuietSeconds = 2;
  static constexpr double kSecondsPerUpdate = 0.1;

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double nextUpdate_ = kQuietSeconds;
  StatusLine line_;
};

}  // namespace antenas
