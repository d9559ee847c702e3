// The counts that programs are measured against.
#pragma once

#include <algorithm>
#include <string>

#include "rules/run.hpp"
#include "scoreboard/cases.hpp"
#include "scoreboard/meter.hpp"
#include "solver/solve_and_prove.hpp"

namespace antenas {

// What `antenas check` would compare an answer with.
[[nodiscard]] inline int committeesCount(const City& city) {
  Budget budget;
  return sizeOf(solveAndProve(city, kDefaultSeed, budget).cover);
}

[[nodiscard]] inline int bestKnownOf(const KnownCase& known) {
  return known.best ? *known.best : committeesCount(known.task.city);
}

// Throws InputError if a cover of `count` antennas disproves the case's lower bound.
inline void requireWithinBound(const KnownCase& known, int count) {
  if (count >= known.bound) return;
  throw InputError(
      formatted("reference.tsv gives %s the lower bound %d, but a cover has %d antennas",
                known.name.c_str(), known.bound, count));
}

// For a count that comes with no cover. Throws InputError if a short search disproves it. One that
// is just too low may pass, where the proof takes longer.
inline void requirePossible(const KnownCase& known, int count, const char* name) {
  constexpr int kSteps = 2000;  // About 0.1 s, and enough to prove most cases.
  Budget budget({kDefaultSeconds, kSteps, [&](Progress found) { return found.antennas <= count; }});
  const Solution found = solveAndProve(known.task.city, kDefaultSeed, budget);
  requireWithinBound(known, sizeOf(found.cover));
  const int bound = std::max(found.bound, known.bound);
  if (count < bound)
    throw InputError(formatted("%s is %d, but no cover has fewer than %d", name, count, bound));
}

inline void noteRecord(const KnownCase& known, const Run& run, Meter& meter) {
  if (!run.fault && run.antennas < known.best.value_or(0))
    meter.say(known.name + ": a new record, " + std::to_string(run.antennas));
}

}  // namespace antenas
