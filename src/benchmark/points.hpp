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

// Each has the points of every run, and `leader` has no fewer in all. A lead is clear by the number
// of runs won (a sign test), by their size, or if only the leader works at all.
[[nodiscard]] inline bool isClearLead(const std::vector<double>& leader,
                                      const std::vector<double>& rival) {
  std::vector<double> differences;
  std::vector<double> signs;
  bool onlyLeaderWorks = true;
  for (std::size_t run = 0; run < leader.size(); ++run) {
    onlyLeaderWorks = onlyLeaderWorks && leader[run] > 0 && rival[run] == 0;
    if (leader[run] == rival[run]) continue;
    differences.push_back(leader[run] - rival[run]);
    signs.push_back(leader[run] > rival[run] ? 1 : -1);
  }
  return onlyLeaderWorks || isRarelySoHigh(signs) || isRarelySoHigh(differences);
}

}  // namespace antenas
