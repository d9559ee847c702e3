// The scoreboard: the points of any programs that read a case and print an answer.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "scoreboard/contest.hpp"
#include "scoreboard/standings.hpp"
#include "scoreboard/table.hpp"
#include "scoreboard/totals.hpp"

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

// A row for each run: the best count, and each program's count or the kind of its fault.
[[nodiscard]] inline std::string listOfCases(const std::vector<Result>& results,
                                             const std::vector<Contestant>& contestants) {
  Table table{{{"Case", 2, Column::kLeft}, {"Best"}}};
  for (const Contestant& contestant : contestants) table.columns.emplace_back(contestant.name);
  std::vector<std::vector<std::string>> rows;
  for (const Result& result : results) {
    for (int index = 0; index < sizeOf(result.runs[0]); ++index) {
      std::vector<std::string> cells = {nameOfRun(result.name, index), std::to_string(result.best)};
      for (const std::vector<Run>& runs : result.runs) {
        const Run& run = runs[index];
        cells.push_back(run.fault ? run.fault->kind : std::to_string(run.antennas));
      }
      for (int column = 0; column < sizeOf(cells); ++column)
        table.columns[column].makeRoomFor(cells[column]);
      rows.push_back(cells);
    }
  }
  std::string text = table.heading();
  for (const std::vector<std::string>& cells : rows) text += table.row(cells);
  return text;
}

// False if any run failed.
inline bool printContestTable(Launcher& launcher, const Contest& contest,
                              const std::vector<CaseSet>& sets, bool listsCases) {
  using std::to_string;
  const std::vector<Contestant>& contestants = contest.contestants;
  Column programs("Program", 2, Column::kLeft);
  for (const Contestant& contestant : contestants) {
    startOnce(launcher, contestant);
    programs.makeRoomFor(contestant.name);
  }
  const Table table{{{"Cases", 18, Column::kLeft},
                     {"Runs"},
                     {"Failed"},
                     {"At best"},
                     {"Antennas over"},
                     {"Slowest s"},
                     {"Most MB"},
                     programs,
                     {"Points", 7}}};
  Meter meter(std::int64_t{contest.runsPerCase} * countCases(sets) * sizeOf(contestants));
  // It waits for the first rows, or the lines on failed runs would come between.
  std::string heading = table.heading();
  std::vector<Result> results;
  int failed = 0;
  std::map<std::string, int> casesByNote;
  for (const CaseSet& set : sets) {
    std::vector<Totals> totals(contestants.size());
    for (const KnownCase& known : set.cases) {
      const Result& result = results.emplace_back(play(launcher, contest, known, meter));
      takeNotes(contest, known.task, result.best, casesByNote);
      for (int program = 0; program < sizeOf(contestants); ++program) {
        for (const Run& run : result.runs[program]) totals[program].add(run, result.best);
      }
    }
    meter.print(std::exchange(heading, ""));
    for (int program = 0; program < sizeOf(contestants); ++program) {
      const Totals& sums = totals[program];
      meter.print(table.row({labelOf(set), to_string(sums.runs), to_string(sums.failed),
                             to_string(sums.atBest), to_string(sums.over), rounded(sums.slowest, 3),
                             rounded(sums.megabytes, 1), contestants[program].name,
                             rounded(sums.meanPoints(), 3)}));
      failed += sums.failed;
    }
  }
  if (listsCases) meter.print('\n' + listOfCases(results, contestants));
  for (const auto& [note, cases] : casesByNote)
    meter.say("note: " + counted(cases, "case") + " " + note);
  for (const std::string& line : closingLines(results, contestants)) meter.say(line);
  return failed == 0;
}

}  // namespace antenas
