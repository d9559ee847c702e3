// What draw shows, and its two renderings.
#pragma once

#include <optional>
#include <string>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "city/read.hpp"

namespace antenas {

enum class Ground { kServed, kFilledHole, kHole };

struct Map {
  Case task;
  Cover answer;
  bool hasAnswer;
  Grid<Ground> ground;
  int holesLeft;
};

// Every antenna of `answer` stands inside the city.
[[nodiscard]] Map makeMap(Case task, std::optional<Cover> answer);

// One line with the sizes and the counts.
[[nodiscard]] std::string captionOf(const Map& map);

[[nodiscard]] std::string drawText(const Map& map, bool inColour);
[[nodiscard]] std::string drawSvg(const Map& map);

}  // namespace antenas
