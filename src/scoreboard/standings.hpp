// What can be said of the programs over all cases.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "city/phrases.hpp"
#include "scoreboard/contest.hpp"
#include "scoreboard/points.hpp"

namespace antenas {

// One program, over some cases.
struct Standing {
  Standing(const std::vector<Result>& results, int program, std::string itsName)
      : name(std::move(itsName)) {
    for (const Result& result : results) {
      Totals ofCase;
      for (const Run& run : result.runs[program]) {
        ofCase.add(run, result.best);
        totals.add(run, result.best);
        if (warning.empty() && !run.warning.empty())
          warning = name + " on " + result.name + ": warning: " + run.warning;
      }
      pointsByCase.push_back(ofCase.meanPoints());
    }
  }

  [[nodiscard]] bool outranks(const Standing& other) const {
    return std::pair(totals.points, -totals.failed) >
           std::pair(other.totals.points, -other.totals.failed);
  }

  std::string name;
  Totals totals;
  std::vector<double> pointsByCase;
  std::string warning;  // The first.
};

[[nodiscard]] inline std::string sentenceOn(const Standing& only) {
  const int failed = only.totals.failed;
  return only.name + formatted(" has %.3f points over ", only.totals.meanPoints()) +
         counted(sizeOf(only.pointsByCase), "case") + "." +
         (failed == 0 ? "" : " It failed " + counted(failed, "run") + ".");
}

[[nodiscard]] inline std::string sentenceOn(const Standing& leader, const Standing& rival) {
  std::vector<double> leads = leader.pointsByCase;
  int better = 0;
  int worse = 0;
  for (int index = 0; index < sizeOf(leads); ++index) {
    leads[index] -= rival.pointsByCase[index];
    better += leads[index] > 0 ? 1 : 0;
    worse += leads[index] < 0 ? 1 : 0;
  }
  std::string record = formatted("%.3f points to %.3f, better on %d of %s and worse on %d.",
                                 leader.totals.meanPoints(), rival.totals.meanPoints(), better,
                                 counted(sizeOf(leads), "case").c_str(), worse);
  if (leader.totals.failed + rival.totals.failed > 0) {
    record += " " + leader.name + " failed " + counted(leader.totals.failed, "run") + ", and " +
              rival.name + " failed " + std::to_string(rival.totals.failed) + ".";
  }
  // A rival's failure is no noise.
  if (leader.totals.failed < rival.totals.failed || isClearLead(leads))
    return leader.name + " is ahead of " + rival.name + ": " + record;
  return leader.name + " against " + rival.name + " is too close to call: " + record;
}

// Equals share a place.
[[nodiscard]] inline std::string lineOfRanking(const Standing& standing,
                                               const std::vector<Standing>& all) {
  const auto isAhead = [&](const Standing& other) { return other.outranks(standing); };
  const auto place = 1 + std::count_if(all.begin(), all.end(), isAhead);
  return std::to_string(place) + ". " + standing.name +
         formatted(": %.3f points, ", standing.totals.meanPoints()) +
         counted(standing.totals.failed, "failed run");
}

// Any warnings, a ranking of three programs or more, and a sentence on the best two.
[[nodiscard]] inline std::vector<std::string> closingLines(
    const std::vector<Result>& results, const std::vector<Contestant>& contestants) {
  std::vector<std::string> lines;
  std::vector<Standing> ranking;
  for (int program = 0; program < sizeOf(contestants); ++program) {
    const Standing standing(results, program, contestants[program].name);
    if (!standing.warning.empty()) lines.push_back(standing.warning);
    // Not std::stable_sort, which Clang 19 warns of in GCC 12's library.
    const auto outranked = [&](const Standing& other) { return standing.outranks(other); };
    ranking.insert(std::find_if(ranking.begin(), ranking.end(), outranked), standing);
  }
  if (ranking.size() > 2) {
    for (const Standing& standing : ranking) lines.push_back(lineOfRanking(standing, ranking));
  }
  lines.push_back(ranking.size() == 1 ? sentenceOn(ranking[0])
                                      : sentenceOn(ranking[0], ranking[1]));
  return lines;
}

}  // namespace antenas
