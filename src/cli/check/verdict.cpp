#include "cli/check/verdict.hpp"

#include "city/phrases.hpp"
#include "cli/check/coverage.hpp"

namespace antenas {

int capOf(const City& city) {
  return city.rows * city.cols / (sideOf(city) * sideOf(city));
}

std::optional<std::string> findStray(const Case& task, const Cover& answer) {
  for (const Cell antenna : answer) {
    if (!holds(wholeOf(task.city), antenna)) {
      return "antenna " + formatCell(antenna, task.origin) + " is outside the city";
    }
  }
  return std::nullopt;
}

std::optional<std::string> findFault(const Case& task, const Cover& answer) {
  if (auto stray = findStray(task, answer)) return stray;
  const Coverage existing(task.city, task.city.antennas);
  const Coverage added(task.city, answer);
  int holes = 0;
  Cell first{};
  for (int row = 0; row < task.city.rows; ++row) {
    for (int col = 0; col < task.city.cols; ++col) {
      if (existing.serves({row, col}) || added.serves({row, col})) continue;
      if (holes++ == 0) first = {row, col};
    }
  }
  if (holes == 0) return std::nullopt;
  return counted(holes, "hole") + (holes == 1 ? " remains, at " : " remain, the first at ") +
         formatCell(first, task.origin);
}

Verdict judgeCount(const City& city, int count, int lowerBound, std::optional<int> best) {
  std::string text = counted(count, "antenna") + ", lower bound " + std::to_string(lowerBound);
  if (count == lowerBound) text += " (optimal)";
  if (best) text += ", best " + std::to_string(*best) + (count < *best ? " (beaten)" : "");

  const int cap = capOf(city);
  if (count <= cap) return {true, text};
  const std::string theCap = "the cap M*N/L^2 = " + std::to_string(cap);
  if (lowerBound > cap || best.value_or(0) > cap)
    return {true, text + "; " + theCap + " is out of reach"};
  return {false, "above " + theCap + ": " + text};
}

}  // namespace antenas
