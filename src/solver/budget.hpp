// When solve() stops. The clock only ever stops the solver and never steers it, so a run that ends
// on its step count is the same on every machine.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <utility>

namespace antenas {

// Leaves a fifth of the contest's second for start-up, output and a busy judge.
constexpr double kDefaultSeconds = 0.8;

struct Progress {
  int antennas = 0;
  int bound = 0;
};

struct Limits {
  double seconds = kDefaultSeconds;
  // A step is a slide over the whole city, a trip, a pass of a dive or of the bound over one
  // component, or taking up what one lane of a dive has found.
  std::int64_t steps = INT64_MAX;
  // Called at every look at the clock. It stops the run by returning true.
  std::function<bool(Progress)> watcher;
};

// Its clock starts when it is made, so it serves one call.
class Budget {
 public:
  explicit Budget(Limits limits = {}) : limits_(std::move(limits)) {}

  void report(Progress progress) { progress_ = progress; }

  [[nodiscard]] bool hadNoTime() const { return limits_.seconds == 0; }

  // Once true, always true.
  [[nodiscard]] bool timeIsUp() {
    const std::chrono::duration<double> elapsed = Clock::now() - start_;
    timeIsUp_ = timeIsUp_ || elapsed.count() >= limits_.seconds ||
                (limits_.watcher && limits_.watcher(progress_));
    return timeIsUp_;
  }

  // For loops whose body is cheaper than a look at the clock.
  [[nodiscard]] bool timeWasUp() {
    ++glances_;
    return glances_ % kGlancesPerLook == 0 ? timeIsUp() : timeIsUp_;
  }

  [[nodiscard]] bool isSpent() { return limits_.steps <= 0 || timeIsUp(); }

  // False if there is no step left to take.
  [[nodiscard]] bool takeStep() {
    if (isSpent()) return false;
    --limits_.steps;
    return true;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr unsigned kGlancesPerLook = 256;

  Limits limits_;
  Clock::time_point start_ = Clock::now();
  Progress progress_;
  unsigned glances_ = 0;
  bool timeIsUp_ = false;
};

}  // namespace antenas
