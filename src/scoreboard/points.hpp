// The points of runs, and whether one program's lead in them is more than noise.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "rules/run.hpp"

namespace antenas {

// For a run that did not fail. The statement gives 20 and up to 80 for closeness to the best, by a
// formula that is not public: this one is our guess.
[[nodiscard]] inline double pointsFor(int antennas, int best) {
  return antennas <= best ? 100 : 20 + 80.0 * best / antennas;
}

// Sums of runs. One that failed counts only as that.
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

// Between equal programs, each difference is as likely to have either sign. Their sum then has a
// standard deviation of sqrt(sum of squares).
[[nodiscard]] inline bool isRarelySoHigh(const std::vector<double>& differences) {
  constexpr double kDeviations = 2.2;  // It takes five of five, which is luck once in 16.
  double sum = 0;
  double squares = 0;
  for (const double difference : differences) {
    sum += difference;
    squares += difference * difference;
  }
  return sum > kDeviations * std::sqrt(squares);
}

// By how many points the leader is ahead on each case, over all runs of it: those make a case
// surer, but are not more cases. A lead is clear by the number of cases won (a sign test), or by
// their size.
[[nodiscard]] inline bool isClearLead(const std::vector<double>& leads) {
  std::vector<double> signs;
  for (const double lead : leads) {
    if (lead != 0) signs.push_back(lead > 0 ? 1 : -1);
  }
  return isRarelySoHigh(signs) || isRarelySoHigh(leads);
}

}  // namespace antenas
