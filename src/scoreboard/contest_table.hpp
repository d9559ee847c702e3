// The scoreboard: how any programs that read a case and print an answer do under the contest's
// rules.
#pragma once

#include <optional>
#include <vector>

#include "scoreboard/cases.hpp"
#include "system/launcher.hpp"
#include "verdict/contestant.hpp"

namespace antenas {

struct Contest {
  std::vector<Contestant> contestants;
  int runsPerCase;
  bool listsCases;
  std::optional<int> origin;  // Else each case shows its own, and its images count from 1.
};

// False if any run failed.
bool printContestTable(Launcher& launcher, const Contest& contest,
                       const std::vector<CaseSet>& sets);

}  // namespace antenas
