// Gives one case to all programs, under the contest's rules.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "rules/run.hpp"
#include "scoreboard/cases.hpp"
#include "scoreboard/committee.hpp"
#include "scoreboard/meter.hpp"

namespace antenas {

struct Contest {
  std::vector<Contestant> contestants;
  int runsPerCase = 1;
  std::optional<int> origin{};  // Else each case shows its own, and its images count from 1.
};

struct Result {
  std::string name;  // Of the case.
  int best;
  std::vector<std::vector<Run>> runs;  // By program, then in their order.
};

[[nodiscard]] inline std::string nameOfRun(const std::string& caseName, int run) {
  return run == 0 ? caseName : caseName + ", run " + std::to_string(run + 1);
}

[[nodiscard]] inline std::string lineOfFailure(const Contestant& contestant,
                                               const std::string& runName, const Fault& fault) {
  return contestant.name + " on " + runName + ": " + fault.text();
}

// A program takes no seed, so further runs get the case's seven mirror images, which have the same
// optimum.
[[nodiscard]] inline Case imageOf(const Case& task, int run, int origin) {
  if (run == 0) return task;
  City city = task.city;
  const bool isTransposed = run / 4 % 2 == 1;
  for (Cell& antenna : city.antennas) {
    if (run % 2 == 1) antenna.row = city.rows - 1 - antenna.row;
    if (run / 2 % 2 == 1) antenna.col = city.cols - 1 - antenna.col;
    if (isTransposed) std::swap(antenna.row, antenna.col);
  }
  if (isTransposed) std::swap(city.rows, city.cols);
  return {city, origin};
}

// `best` is the smallest of the known count and the programs'. If that is above the cap, the
// committee has a try, as in `antenas check`, unless it has had one or the bound rules it out.
[[nodiscard]] inline int settledBest(const KnownCase& known, int best) {
  const City& city = known.task.city;
  requireWithinBound(known, best);
  if (!known.best || !breaksCap(city, best, known.bound)) return best;
  const int committees = committeesCount(city);
  return breaksCap(city, best, committees) ? committees : best;
}

// The contestants take turns, so that a busy machine slows all alike.
[[nodiscard]] inline Result play(Launcher& launcher, const Contest& contest, const KnownCase& known,
                                 Meter& meter) {
  const std::vector<Contestant>& contestants = contest.contestants;
  std::vector<std::vector<Run>> runs(contestants.size());
  int best = bestKnownOf(known);
  for (int turn = 0; turn < contest.runsPerCase; ++turn) {
    const Case image = imageOf(known.task, turn, contest.origin.value_or(1));
    for (int program = 0; program < sizeOf(contestants); ++program) {
      const Run run = judgeRun(launcher, contestants[program], image, kContestSeconds);
      if (!run.fault) best = std::min(best, run.antennas);
      runs[program].push_back(run);
      meter.countRun();
    }
  }

  best = settledBest(known, best);
  for (std::vector<Run>& ofProgram : runs) {
    for (Run& run : ofProgram) {
      applyCap(run, known.task.city, best);
      noteRecord(known, run, meter);
    }
  }
  return {known.name, best, runs};
}

}  // namespace antenas
