// How messages name things.
#pragma once

#include <array>
#include <cstdint>
#include <cstdio>
#include <map>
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

// "U+200B, a zero-width space", or just the number of a less usual one.
[[nodiscard]] inline std::string nameOfCharacter(int character) {
  const std::map<int, std::string> names = {
      {0x1B, "an escape"},      {0xAD, "a soft hyphen"},
      {0x2009, "a thin space"}, {0x200B, "a zero-width space"},
      {0x2013, "an en dash"},   {0x201C, "a curly quote"},
      {0x201D, "a curly quote"}};
  std::array<char, sizeof "U+FFFFFFFF"> number{};
  std::snprintf(number.data(), number.size(), "U+%04X", static_cast<unsigned>(character));
  const auto name = names.find(character);
  return number.data() + (name == names.end() ? "" : ", " + name->second);
}

}  // namespace antenas
