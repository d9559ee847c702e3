// The statement never says whether rows start at 0 or at 1.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "city/city.hpp"
#include "city/phrases.hpp"

namespace antenas {

// For a city as its file has it: 0 if some coordinate is 0 and there is no row M and no column N.
[[nodiscard]] inline int guessOrigin(const City& written) {
  int origin = 1;
  for (const Cell antenna : written.antennas) {
    if (antenna.row == written.rows || antenna.col == written.cols) return 1;
    if (antenna.row == 0 || antenna.col == 0) origin = 0;
  }
  return origin;
}

// The value of the option --origin.
[[nodiscard]] inline int parseOrigin(const std::string& text) {
  if (text == "0" || text == "1") return text == "0" ? 0 : 1;
  throw std::invalid_argument("--origin takes 0 or 1, not '" + inAscii(text) + "'");
}

[[nodiscard]] inline std::vector<Cell> shifted(std::vector<Cell> cells, int offset) {
  for (Cell& cell : cells) cell = {cell.row + offset, cell.col + offset};
  return cells;
}

}  // namespace antenas
