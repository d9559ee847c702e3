#include "verdict/answer.hpp"

#include <algorithm>
#include <utility>

#include "city/grid.hpp"
#include "city/origin.hpp"
#include "city/phrases.hpp"
#include "verdict/coverage.hpp"

namespace antenas {
namespace {

std::optional<std::string> nameStray(const Case& task, const Cover& answer) {
  for (const Cell antenna : answer) {
    if (!holds(wholeOf(task.city), antenna)) {
      return "antenna " + formatCell(antenna, task.origin) + " is outside the city";
    }
  }
  return std::nullopt;
}

std::optional<std::string> nameFault(const Case& task, const Cover& answer) {
  if (auto stray = nameStray(task, answer)) return stray;
  const Coverage existing(task.city, task.city.antennas);
  const Coverage added(task.city, answer);
  int holes = 0;
  Cell first{};
  forEachCell(wholeOf(task.city), [&](Cell cell) {
    if (existing.serves(cell) || added.serves(cell)) return;
    if (holes++ == 0) first = cell;
  });
  if (holes == 0) return std::nullopt;
  return counted(holes, "hole") + (holes == 1 ? " remains, at " : " remain, the first at ") +
         formatCell(first, task.origin);
}

// Adds the slip that, undone, makes a cover of the answer, if there is one.
std::optional<std::string> withSlip(std::optional<std::string> fault, const Case& task,
                                    const Cover& answer) {
  if (!fault) return fault;
  const int otherOrigin = 1 - task.origin;
  const std::string recounting =
      "counted from " + std::to_string(otherOrigin) + " instead of " + std::to_string(task.origin);
  const std::string swapping = "row and column are swapped";
  const std::string both = recounting + " and " + swapping;
  Cover swapped = answer;
  for (Cell& antenna : swapped) std::swap(antenna.row, antenna.col);

  for (const auto& [cover, slip] :
       {std::pair(shifted(answer, task.origin - otherOrigin), recounting),
        std::pair(swapped, swapping),
        std::pair(shifted(swapped, task.origin - otherOrigin), both)}) {
    if (!nameFault(task, cover)) return *fault + "; it is a cover when " + slip;
  }
  return fault;
}

std::string standing(int count, int found) {
  if (count == found) return "matches the best cover found";
  return (count > found ? counted(count - found, "antenna") + " above" : "beats") +
         " the best cover found, which has " + std::to_string(found);
}

}  // namespace

int capOf(const City& city) {
  return city.rows * city.cols / (sideOf(city) * sideOf(city));
}

bool breaksCap(const City& city, int count, int found) {
  return count > capOf(city) && found <= capOf(city);
}

std::optional<std::string> findStray(const Case& task, const Cover& answer) {
  return withSlip(nameStray(task, answer), task, answer);
}

std::optional<std::string> findFault(const Case& task, const Cover& answer) {
  return withSlip(nameFault(task, answer), task, answer);
}

Verdict judgeCount(const City& city, int count, Progress solver, std::optional<int> best) {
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
