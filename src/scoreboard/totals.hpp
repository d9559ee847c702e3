// Sums of runs. One that failed counts only as that.
#pragma once

#include <algorithm>
#include <cmath>

#include "scoreboard/points.hpp"
#include "verdict/run.hpp"

namespace antenas {

struct Totals {
  void add(const Run& run, int best) {
    ++runs;
    if (run.fault) {
      ++failed;
      return;
    }
    atBest += run.antennas <= best ? 1 : 0;
    over += std::max(run.antennas - best, 0);
    proofs += run.antennas == run.bound ? 1 : 0;
    // In whole ticks, so that the order of the runs cannot change the sum.
    constexpr double kTicks = 1 << 30;
    points += std::round(pointsFor(run.antennas, best) * kTicks) / kTicks;
    seconds += run.seconds;
    slowest = std::max(slowest, run.seconds);
    megabytes = std::max(megabytes, run.megabytes);
  }

  [[nodiscard]] double meanPoints() const { return points / runs; }

  int runs = 0;
  int failed = 0;
  int atBest = 0;
  int over = 0;
  int proofs = 0;
  double points = 0;
  double seconds = 0;
  double slowest = 0;
  double megabytes = 0;
};

}  // namespace antenas
