// Watches a run: shows its progress on a terminal, and ends it on SIGINT or SIGTERM.
#pragma once

#include <chrono>

#include "solver/budget.hpp"

namespace antenas {

class Monitor {
 public:
  // From here on, the two signals no longer end the process.
  Monitor();

  // For Limits::watcher.
  [[nodiscard]] bool shouldStop(Progress progress);

  [[nodiscard]] static bool wasInterrupted();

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
