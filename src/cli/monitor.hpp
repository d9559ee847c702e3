// Times a run, and shows its progress on a terminal.
#pragma once

#include <chrono>

#include "city/phrases.hpp"
#include "solver/budget.hpp"
#include "system/status_line.hpp"

namespace antenas {

class Monitor {
 public:
  void show(Progress progress) {
    if (!line_.isVisible() || seconds() < nextUpdate_) return;
    nextUpdate_ = seconds() + kSecondsPerUpdate;
    line_.show(formatted("%.1f s, antennas: %d, lower bound: %d", seconds(), progress.antennas,
                         progress.bound));
  }

  // Erases the progress line.
  void finish() { line_.erase(); }

  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  static constexpr double kQuietSeconds = 2;
  static constexpr double kSecondsPerUpdate = 0.1;

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double nextUpdate_ = kQuietSeconds;
  StatusLine line_;
};

}  // namespace antenas
