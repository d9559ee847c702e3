// The scoreboard: the points of any programs that read a case and print an answer.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "scoreboard/contest.hpp"
#include "scoreboard/standings.hpp"
#include "scoreboard/table.hpp"

namespace antenas {

// What a coach may not know of a case.
inline void takeNotes(const Contest& contest, const Case& task, int best,
                      std::map<std::string, int>& casesByNote) {
  const City& city = task.city;
  if (task.origin == 0 && !contest.origin)
    ++casesByNote["read from 0, for a coordinate 0; if all count from 0, add --origin 0"];
  if (city.rows > 100 || city.cols > 100 || sideOf(city) > 19 || city.antennas.size() > 500)
    ++casesByNote["beyond the statement's limits: M, N <= 100, L <= 19, A <= 500"];
  if (best > capOf(city))
    ++casesByNote["with the cap M*N/L^2 waived, as no known cover is within it"];
}

inline void nameFailures(const Result& result, const std::vector<Contestant>& contestants,
                         Meter& meter) {
  for (int turn = 0; turn < sizeOf(result.runs[0]); ++turn) {
    for (int program = 0; program < sizeOf(contestants); ++program) {
      if (const std::optional<Fault>& fault = result.runs[program][turn].fault)
        meter.say(lineOfFailure(contestants[program], nameOfRun(result.name, turn), *fault));
    }
  }
}

// A row for each run: the best count, and each program's count or the kind of its fault.
[[nodiscard]] inline std::string listOfCases(const std::vector<Result>& results,
                                             const std::vector<Contestant>& contestants) {
  std::vector<Row> rows;
  for (const Result& result : results) {
    for (int index = 0; index < sizeOf(result.runs[0]); ++index) {
      rows.push_back({label("Case", nameOfRun(result.name, index)),
                      figure("Best", std::to_string(result.best))});
      for (int program = 0; program < sizeOf(contestants); ++program) {
        const Run& run = result.runs[program][index];
        const std::string count = run.fault ? run.fault->kind : std::to_string(run.antennas);
        rows.back().push_back(figure(contestants[program].name, count));
      }
    }
  }
  return Table().textOf(rows);
}

[[nodiscard]] inline Row rowOf(const CaseSet& set, const Standing& standing) {
  const Totals& totals = standing.totals;
  return {label("Cases", labelOf(set)),
          figure("Runs", std::to_string(totals.runs)),
          figure("Failed", std::to_string(totals.failed)),
          figure("At best", std::to_string(totals.atBest)),
          figure("Antennas over", std::to_string(totals.over)),
          figure("Slowest s", formatted("%.3f", totals.slowest)),
          figure("Most MB", formatted("%.1f", totals.megabytes)),
          label("Program", standing.name),
          figure("Points", formatted("%7.3f", totals.meanPoints()))};
}

// False if any run failed.
inline bool printContestTable(Launcher& launcher, const Contest& contest,
                              const std::vector<CaseSet>& sets, bool listsCases) {
  const std::vector<Contestant>& contestants = contest.contestants;
  for (const Contestant& contestant : contestants) startOnce(launcher, contestant);
  Meter meter(std::int64_t{contest.runsPerCase} * countCases(sets) * sizeOf(contestants));
  Table table;
  std::vector<Result> results;
  int failed = 0;
  std::map<std::string, int> casesByNote;
  for (const CaseSet& set : sets) {
    std::vector<Result> ofSet;
    for (const KnownCase& known : set.cases) {
      ofSet.push_back(play(launcher, contest, known, meter));
      nameFailures(ofSet.back(), contestants, meter);
      takeNotes(contest, known.task, ofSet.back().best, casesByNote);
    }
    std::vector<Row> rows;
    for (int program = 0; program < sizeOf(contestants); ++program) {
      const Standing standing(ofSet, program, contestants[program].name);
      rows.push_back(rowOf(set, standing));
      failed += standing.totals.failed;
    }
    meter.print(table.textOf(rows));
    results.insert(results.end(), ofSet.begin(), ofSet.end());
  }
  if (listsCases) meter.print('\n' + listOfCases(results, contestants));
  for (const auto& [note, cases] : casesByNote)
    meter.say("note: " + counted(cases, "case") + " " + note);
  for (const std::string& line : closingLines(results, contestants)) meter.say(line);
  return failed == 0;
}

}  // namespace antenas
