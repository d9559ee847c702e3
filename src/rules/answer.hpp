// The contest's rules for an answer.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "city/origin.hpp"
#include "city/phrases.hpp"
#include "city/read.hpp"
#include "rules/coverage.hpp"

namespace antenas {

// M * N / L^2, rounded down. The contest gives no points for more antennas than this.
[[nodiscard]] inline int capOf(const City& city) {
  return city.rows * city.cols / (sideOf(city) * sideOf(city));
}

// The cap holds only where some cover is known to meet it. `found` is the smallest known count.
[[nodiscard]] inline bool breaksCap(const City& city, int count, int found) {
  return count > capOf(city) && found <= capOf(city);
}

// Names the first antenna outside the city, if there is one.
[[nodiscard]] inline std::optional<std::string> nameStray(const Case& task, const Cover& answer) {
  for (const Cell antenna : answer) {
    if (!holds(wholeOf(task.city), antenna))
      return "antenna " + formatCell(antenna, task.origin) + " is outside the city";
  }
  return std::nullopt;
}

[[nodiscard]] inline std::optional<std::string> nameFault(const Case& task, const Cover& answer) {
  if (auto stray = nameStray(task, answer)) return stray;
  const auto [ground, holes, first] = Coverage(task.city, answer);
  if (holes == 0) return std::nullopt;
  return counted(holes, "hole") + (holes == 1 ? " remains, at " : " remain, the first at ") +
         formatCell(first, task.origin);
}

// How undoing a slip in the origin or in the order of row and column makes a cover, if it does.
[[nodiscard]] inline std::optional<std::string> nameSlip(const Case& task, const Cover& answer) {
  const int otherOrigin = 1 - task.origin;
  const std::string recounting =
      formatted("counted from %d instead of %d", otherOrigin, task.origin);
  const std::string swapping = "row and column are swapped";
  Cover swapped = answer;
  for (Cell& antenna : swapped) std::swap(antenna.row, antenna.col);

  if (!nameFault(task, shifted(answer, task.origin - otherOrigin))) return recounting;
  if (!nameFault(task, swapped)) return swapping;
  if (nameFault(task, shifted(swapped, task.origin - otherOrigin))) return std::nullopt;
  return recounting + " and " + swapping;
}

// Says why the answer is no cover, if it is none, and what would make it one.
[[nodiscard]] inline std::optional<std::string> findFault(const Case& task, const Cover& answer) {
  std::optional<std::string> fault = nameFault(task, answer);
  if (!fault) return fault;
  std::optional<std::string> remedy = nameSlip(task, answer);
  Cover inside = answer;
  for (Cell& antenna : inside) {
    antenna = {std::clamp(antenna.row, 0, task.city.rows - 1),
               std::clamp(antenna.col, 0, task.city.cols - 1)};
  }
  // That an antenna must stand inside is our assumption, so this one may score at the judge.
  if (!nameFault(task, inside)) remedy = (remedy ? *remedy + ", or when " : "") + "moved inside";
  return remedy ? *fault + "; it is a cover when " + *remedy : fault;
}

}  // namespace antenas
