// The contest's rules for an answer.
#pragma once

#include <optional>
#include <string>

#include "city/city.hpp"
#include "city/read.hpp"
#include "solver/budget.hpp"

namespace antenas {

// M * N / L^2, rounded down. The contest gives no points for more antennas than this.
[[nodiscard]] int capOf(const City& city);

// The cap holds only where some cover is known to meet it. `found` is the smallest known count.
[[nodiscard]] bool breaksCap(const City& city, int count, int found);

// Names the first antenna outside the city, if there is one.
[[nodiscard]] std::optional<std::string> findStray(const Case& task, const Cover& answer);

// Says why the answer is no cover, if it is none. Both add the slip that explains it, if one does.
[[nodiscard]] std::optional<std::string> findFault(const Case& task, const Cover& answer);

struct Verdict {
  bool accepted;
  std::string text;
};

// For a cover of `count` antennas. `solver` is what our own run reached.
[[nodiscard]] Verdict judgeCount(const City& city, int count, Progress solver,
                                 std::optional<int> best);

}  // namespace antenas
