// The counts that programs are measured against.
#pragma once

#include <string>

#include "benchmark/cases.hpp"
#include "benchmark/meter.hpp"
#include "benchmark/run.hpp"
#include "cli/solver.hpp"

namespace antenas {

// What `antenas check` would compare an answer with.
[[nodiscard]] inline int committeesCount(const City& city) {
  Budget budget;
  return sizeOf(solveAndProve(city, kDefaultSeed, budget).cover);
}

[[nodiscard]] inline int bestKnownOf(const Reference& reference) {
  return reference.best ? *reference.best : committeesCount(reference.problem.task.city);
}

inline void noteRecord(const Reference& reference, const Run& run, Meter& meter) {
  if (run.fault.empty() && run.antennas < reference.best.value_or(0))
    meter.say(reference.problem.name + ": a new record, " + std::to_string(run.antennas));
}

}  // namespace antenas
