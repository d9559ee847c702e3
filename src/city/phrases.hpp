// How messages name things.
#pragma once

#include <cstdint>
#include <string>

#include "city/city.hpp"

namespace antenas {

// "(row, col)", as a file with this origin has them.
[[nodiscard]] inline std::string formatCell(Cell cell, int origin) {
  return "(" + std::to_string(cell.row + origin) + ", " + std::to_string(cell.col + origin) + ")";
}

// "1 hole", "2 holes".
[[nodiscard]] inline std::string counted(std::int64_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace antenas
