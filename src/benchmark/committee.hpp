// The counts that programs are measured against.
#pragma once

#include <string>

#include "benchmark/cases.hpp"
#include "benchmark/local_judge.hpp"
#include "benchmark/meter.hpp"
#include "cli/solver.hpp"

namespace antenas {

// What `antenas check` would compare an answer with.
[[nodiscard]] inline int committeesCount(const City& city) {
  Budget budget;
  return sizeOf(solveAndProve(city, kDefaultSeed, budget).cover);
}

[[nodiscard]] inline int bestKnownOf(const KnownCase& known) {
  return known.best ? *known.best : committeesCount(known.problem.task.city);
}

inline void noteRecord(const KnownCase& known, const Run& run, Meter& meter) {
  if (run.fault.empty() && run.antennas < known.best.value_or(0))
    meter.say(known.problem.name + ": a new record, " + std::to_string(run.antennas));
}

}  // namespace antenas
