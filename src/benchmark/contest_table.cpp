#include "benchmark/contest_table.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "benchmark/committee.hpp"
#include "benchmark/format.hpp"
#include "benchmark/meter.hpp"
#include "benchmark/standings.hpp"
#include "benchmark/totals.hpp"

namespace antenas {
namespace {

// A program takes no seed, so further runs get the case in its eight mirror images, which have the
// same optimum. The first is the file as it is.
Problem imageOf(const Problem& problem, int run) {
  if (run == 0) return problem;
  City city = problem.task.city;
  const bool isTransposed = run / 4 % 2 == 1;
  for (Cell& antenna : city.antennas) {
    if (run % 2 == 1) antenna.row = city.rows - 1 - antenna.row;
    if (run / 2 % 2 == 1) antenna.col = city.cols - 1 - antenna.col;
    if (isTransposed) std::swap(antenna.row, antenna.col);
  }
  if (isTransposed) std::swap(city.rows, city.cols);
  return {nameOfRun(problem.name, run), {city}};
}

// The smallest of the known count and the programs'. If that is above the cap, the committee has a
// try, as in `antenas check`, unless it has had one or the bound rules it out.
int bestOf(const KnownCase& known, const std::vector<std::vector<Run>>& runs) {
  const City& city = known.problem.task.city;
  int best = bestKnownOf(known);
  for (const std::vector<Run>& ofProgram : runs) {
    for (const Run& run : ofProgram) {
      if (run.fault.empty()) best = std::min(best, run.antennas);
    }
  }
  if (!known.best || !breaksCap(city, best, known.bound)) return best;
  const int committees = committeesCount(city);
  return breaksCap(city, best, committees) ? committees : best;
}

// The contestants take turns, so that a busy machine slows all alike.
Result play(Launcher& launcher, const Contest& contest, const KnownCase& known, Meter& meter) {
  const std::vector<Contestant>& contestants = contest.contestants;
  std::vector<std::vector<Run>> runs(contestants.size());
  for (int turn = 0; turn < contest.runsPerCase; ++turn) {
    const Problem problem = imageOf(known.problem, turn);
    for (int program = 0; program < sizeOf(contestants); ++program) {
      runs[program].push_back(
          judgeRun(launcher, contestants[program], problem.task, kContestSeconds));
      meter.countRun();
    }
  }

  const City& city = known.problem.task.city;
  const int best = bestOf(known, runs);
  for (int turn = 0; turn < contest.runsPerCase; ++turn) {
    for (int program = 0; program < sizeOf(contestants); ++program) {
      Run& run = runs[program][turn];
      applyCap(run, city, best);
      noteRecord(known, run, meter);
      if (run.fault.empty()) continue;
      meter.say(contestants[program].name + " on " + nameOfRun(known.problem.name, turn) + ": " +
                run.fault);
    }
  }
  return {known.problem.name, best, runs};
}

void warnOnce(const std::vector<Result>& results, int program, const std::string& name,
              Meter& meter) {
  for (const Result& result : results) {
    for (const Run& run : result.runs[program]) {
      if (!run.warning.empty())
        return meter.say(name + " on " + result.name + ": warning: " + run.warning);
    }
  }
}

// The points stand in line by the spaces before them, so a program's name is never padded.
class Table {
 public:
  explicit Table(const std::vector<Contestant>& contestants) {
    for (const Contestant& contestant : contestants)
      widestName_ = std::max(widestName_, widthOf(contestant.name));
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
                     padded(set.name, 14).c_str(), totals.runs, totals.failed, totals.atBest,
                     totals.over, totals.slowest, totals.megabytes) +
           ending(program, formatted("%.3f", totals.points / totals.runs));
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
  for (const CaseSet& set : sets) {
    std::vector<Totals> totals(contestants.size());
    for (const KnownCase& known : set.cases) {
      const Result& result = results.emplace_back(play(launcher, contest, known, meter));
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
  for (int program = 0; program < sizeOf(contestants); ++program)
    warnOnce(results, program, contestants[program].name, meter);
  meter.say(closingSentence(results, contestants));
  return failed == 0;
}

}  // namespace antenas
