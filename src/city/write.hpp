// Writes a cover or a case in the statement's plain form.
#pragma once

#include <string>

#include "city/city.hpp"
#include "city/origin.hpp"

namespace antenas {

[[nodiscard]] inline std::string formatAnswer(const Cover& cover, int origin) {
  std::string text = std::to_string(cover.size()) + '\n';
  for (const Cell antenna : shifted(cover, origin)) {
    text += std::to_string(antenna.row) + ' ' + std::to_string(antenna.col) + '\n';
  }
  return text;
}

[[nodiscard]] inline std::string formatCase(const City& city, int origin = 1) {
  std::string header;
  for (const int number : {city.rows, city.cols, sideOf(city)})
    header += std::to_string(number) + ' ';
  return header + formatAnswer(city.antennas, origin);
}

}  // namespace antenas
