#include "scoreboard/contest_table.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "scoreboard/committee.hpp"
#include "scoreboard/meter.hpp"
#include "scoreboard/standings.hpp"
#include "scoreboard/table.hpp"
#include "scoreboard/totals.hpp"

namespace antenas {
namespace {

// A program takes no seed, so further runs get the case's seven mirror images, which have the same
// optimum.
Case imageOf(const Case& task, int run, int origin) {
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

// The smallest of the known count and the programs'. If that is above the cap, the committee has a
// try, as in `antenas check`, unless it has had one or the bound rules it out.
int bestOf(const KnownCase& known, const std::vector<std::vector<Run>>& runs) {
  const City& city = known.task.city;
  int best = bestKnownOf(known);
  for (const std::vector<Run>& ofProgram : runs) {
    for (const Run& run : ofProgram) {
      if (run.fault.empty()) best = std::min(best, run.antennas);
    }
  }
  requireWithinBound(known, best);
  if (!known.best || !breaksCap(city, best, known.bound)) return best;
  const int committees = committeesCount(city);
  return breaksCap(city, best, committees) ? committees : best;
}

// The contestants take turns, so that a busy machine slows all alike.
Result play(Launcher& launcher, const Contest& contest, const KnownCase& known, Meter& meter) {
  const std::vector<Contestant>& contestants = contest.contestants;
  std::vector<std::vector<Run>> runs(contestants.size());
  for (int turn = 0; turn < contest.runsPerCase; ++turn) {
    const Case image = imageOf(known.task, turn, contest.origin.value_or(1));
    for (int program = 0; program < sizeOf(contestants); ++program) {
      runs[program].push_back(judgeRun(launcher, contestants[program], image, kContestSeconds));
      meter.countRun();
    }
  }

  const City& city = known.task.city;
  const int best = bestOf(known, runs);
  for (int turn = 0; turn < contest.runsPerCase; ++turn) {
    for (int program = 0; program < sizeOf(contestants); ++program) {
      Run& run = runs[program][turn];
      applyCap(run, city, best);
      noteRecord(known, run, meter);
      if (run.fault.empty()) continue;
      meter.say(contestants[program].name + " on " + nameOfRun(known.name, turn) + ": " +
                run.fault);
    }
  }
  return {known.name, best, runs};
}

// What a coach may not know of a case.
void takeNotes(const Contest& contest, const Case& task, int best,
               std::map<std::string, int>& casesByNote) {
  const City& city = task.city;
  if (task.origin == 0 && !contest.origin)
    ++casesByNote["read from 0, for a coordinate 0; if all count from 0, add --origin 0"];
  if (city.rows > 100 || city.cols > 100 || sideOf(city) > 19 || city.antennas.size() > 500)
    ++casesByNote["beyond the statement's limits: M, N <= 100, L <= 19, A <= 500"];
  if (best > capOf(city))
    ++casesByNote["with the cap M*N/L^2 waived, as no known cover is within it"];
}

// The points stand in line by the spaces before them, so a program's name is never padded.
class Table {
 public:
  explicit Table(const std::vector<Contestant>& contestants) {
    for (const Contestant& contestant : contestants)
      widestName_ = std::max(widestName_, widthOf(asCell(contestant.name)));
  }

  [[nodiscard]] std::string heading() const {
    return "| Cases              | Runs | Failed | At best | Antennas over | Slowest s | Most MB " +
           ending("Program", "Points") +
           "| ------------------ | ---: | -----: | ------: | ------------: | --------: | ------: " +
           ending("-------", "------:");
  }

  [[nodiscard]] std::string row(const CaseSet& set, const Totals& totals,
                                const std::string& program) const {
    return formatted("| %3d %s | %4d | %6d | %7d | %13d | %9.3f | %7.1f ", sizeOf(set.cases),
                     padded(asCell(set.name), 14).c_str(), totals.runs, totals.failed,
                     totals.atBest, totals.over, totals.slowest, totals.megabytes) +
           ending(asCell(program), formatted("%.3f", totals.meanPoints()));
  }

 private:
  [[nodiscard]] std::string ending(const std::string& program, const std::string& points) const {
    const int width = widthOf("100.000") + widestName_ - widthOf(program);
    return formatted("| %s | %*s |\n", program.c_str(), width, points.c_str());
  }

  int widestName_ = widthOf("Program");
};

}  // namespace

bool printContestTable(Launcher& launcher, const Contest& contest,
                       const std::vector<CaseSet>& sets) {
  const std::vector<Contestant>& contestants = contest.contestants;
  Meter meter(std::int64_t{contest.runsPerCase} * countCases(sets) * sizeOf(contestants));
  const Table table(contestants);
  // It waits for the first rows: a program may not even start, and faults would come between.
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
      meter.print(table.row(set, totals[program], contestants[program].name));
      failed += totals[program].failed;
    }
  }
  if (contest.listsCases) meter.print('\n' + listOfCases(results, contestants));
  for (const auto& [note, cases] : casesByNote)
    meter.say("note: " + counted(cases, "case") + " " + note);
  for (const std::string& line : closingLines(results, contestants)) meter.say(line);
  return failed == 0;
}

}  // namespace antenas
