// The contest's points, and whether one program's lead in them is more than noise.
#pragma once

#include <cmath>
#include <vector>

namespace antenas {

// For a run that did not fail. The statement gives 20 and up to 80 for closeness to the best, by a
// formula that is not public: this one is our guess.
[[nodiscard]] inline double pointsFor(int antennas, int best) {
  return antennas <= best ? 100 : 20 + 80.0 * best / antennas;
}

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
