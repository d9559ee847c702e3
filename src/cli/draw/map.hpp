// What draw shows, and its two renderings.
#pragma once

#include <string>

#include "city/phrases.hpp"
#include "city/read.hpp"
#include "rules/coverage.hpp"
#include "solver/containers.hpp"

namespace antenas {

// Every antenna of the answer stands inside the city.
struct Map {
  Case task;
  Cover answer;
  bool hasAnswer;
  Coverage coverage{task.city, answer};
};

// One line with the sizes and the counts.
[[nodiscard]] inline std::string captionOf(const Map& map) {
  const City& city = map.task.city;
  const std::string holes = counted(map.coverage.holes, "hole");
  return formatted("%d x %d, L = %d: ", city.rows, city.cols, sideOf(city)) +
         counted(sizeOf(city.antennas), "existing antenna") + ", " +
         (map.hasAnswer ? std::to_string(map.answer.size()) + " new, " + holes + " left" : holes);
}

[[nodiscard]] std::string drawText(const Map& map, bool inColour);
[[nodiscard]] std::string drawSvg(const Map& map);

}  // namespace antenas
