// What `antenas check` says of a cover.
#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "city/phrases.hpp"
#include "rules/answer.hpp"
#include "solver/budget.hpp"

namespace antenas {

struct Verdict {
  bool accepted;
  std::string text;
};

[[nodiscard]] inline std::string standing(int count, int found) {
  if (count == found) return "matches the best cover found";
  return (count > found ? counted(count - found, "antenna") + " above" : "beats") +
         " the best cover found, which has " + std::to_string(found);
}

// For a cover of `count` antennas. `solver` is what our own run reached.
[[nodiscard]] inline Verdict judgeCount(const City& city, int count, Progress solver,
                                        std::optional<int> best) {
  std::string text = counted(count, "antenna") + ", lower bound " + std::to_string(solver.bound);
  if (count == solver.bound) text += " (optimal)";
  if (best) text += ", best " + std::to_string(*best) + (count < *best ? " (beaten)" : "");
  const int found = std::min(solver.antennas, best.value_or(solver.antennas));
  const std::string ending = count == solver.bound ? "" : "; " + standing(count, found);

  const int cap = capOf(city);
  if (count <= cap) return {true, text + ending};
  const std::string theCap = "the cap M*N/L^2 = " + std::to_string(cap);
  if (breaksCap(city, count, found)) return {false, "above " + theCap + ": " + text + ending};
  const bool isProved = solver.bound > cap;
  return {true, text + "; " + theCap + (isProved ? " is out of reach" : " was not reached") +
                    ending + "; above the cap, like every " +
                    (isProved ? "possible cover" : "cover found") +
                    "; the statement gives no points above the cap"};
}

}  // namespace antenas
