// The runs of all programs on one case, and what can be said of them over all cases.
#pragma once

#include <algorithm>
#include <numeric>
#include <string>
#include <vector>

#include "benchmark/contestant.hpp"
#include "benchmark/format.hpp"
#include "benchmark/local_judge.hpp"
#include "benchmark/points.hpp"
#include "city/phrases.hpp"

namespace antenas {

struct Result {
  std::string name;  // Of the case.
  int best;
  std::vector<std::vector<Run>> runs;  // By program, then in their order.
};

[[nodiscard]] inline std::string nameOfRun(const std::string& caseName, int run) {
  return run == 0 ? caseName : caseName + ", run " + std::to_string(run + 1);
}

// One program's points.
struct Score {
  Score(const std::vector<Result>& results, const std::vector<Contestant>& contestants, int program)
      : name(contestants[program].name) {
    for (const Result& result : results) {
      std::vector<double> ofCase;
      for (const Run& run : result.runs[program])
        ofCase.push_back(run.fault.empty() ? pointsFor(run.antennas, result.best) : 0);
      byRun.insert(byRun.end(), ofCase.begin(), ofCase.end());
      std::sort(ofCase.begin(), ofCase.end());  // So that equal counts have an equal sum.
      byCase.push_back(std::accumulate(ofCase.begin(), ofCase.end(), 0.0));
    }
    mean = std::accumulate(byCase.begin(), byCase.end(), 0.0) / sizeOf(byRun);
  }

  std::string name;
  std::vector<double> byRun;
  std::vector<double> byCase;
  double mean;
};

// On the two programs with most points.
[[nodiscard]] inline std::string closingSentence(const std::vector<Result>& results,
                                                 const std::vector<Contestant>& contestants) {
  std::vector<Score> scores;
  scores.reserve(contestants.size());
  for (int program = 0; program < sizeOf(contestants); ++program)
    scores.emplace_back(results, contestants, program);
  const auto takeBest = [&] {
    const auto best = std::max_element(
        scores.begin(), scores.end(), [](auto& one, auto& other) { return one.mean < other.mean; });
    Score taken = *best;
    scores.erase(best);
    return taken;
  };
  const Score leader = takeBest();
  const std::string cases = counted(sizeOf(results), "case");
  if (scores.empty())
    return leader.name + formatted(" has %.3f points over ", leader.mean) + cases + ".";

  const Score rival = takeBest();
  int better = 0;
  int worse = 0;
  for (int index = 0; index < sizeOf(results); ++index) {
    better += leader.byCase[index] > rival.byCase[index] ? 1 : 0;
    worse += leader.byCase[index] < rival.byCase[index] ? 1 : 0;
  }
  const std::string record = formatted("%.3f points to %.3f, better on %d of %s and worse on %d.",
                                       leader.mean, rival.mean, better, cases.c_str(), worse);
  if (isClearLead(leader.byRun, rival.byRun))
    return leader.name + " is ahead of " + rival.name + ": " + record;
  return leader.name + " against " + rival.name + " is too close to call: " + record;
}

// A row for each run: the best count, and each program's count or the kind of its fault.
[[nodiscard]] inline std::string listOfCases(const std::vector<Result>& results,
                                             const std::vector<Contestant>& contestants) {
  std::vector<std::vector<std::string>> rows = {{"Case", "Best"}};
  for (const Contestant& contestant : contestants) rows[0].push_back(contestant.name);
  for (const Result& result : results) {
    for (int index = 0; index < sizeOf(result.runs[0]); ++index) {
      rows.push_back({nameOfRun(result.name, index), std::to_string(result.best)});
      for (const std::vector<Run>& runs : result.runs) {
        const Run& run = runs[index];
        rows.back().push_back(run.fault.empty() ? std::to_string(run.antennas)
                                                : run.fault.substr(0, run.fault.find(':')));
      }
    }
  }
  return markdownTable(rows);
}

}  // namespace antenas
