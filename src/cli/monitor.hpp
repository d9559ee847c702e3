// Times a run, and shows its progress on a terminal.
#pragma once

#include <chrono>

#include "cli/status_line.hpp"
#include "solver/budget.hpp"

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
