// Writes a cover in the contest's format.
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

}  // namespace antenas
