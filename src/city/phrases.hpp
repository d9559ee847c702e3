// How messages name things.
#pragma once

#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <string>

#include "city/city.hpp"

namespace antenas {

// As printf() would print it. The attribute has the compiler check the values against the pattern.
[[nodiscard, gnu::format(printf, 1, 2)]] inline std::string formatted(const char* pattern, ...) {
  std::va_list values;
  va_start(values, pattern);
  const int length = std::vsnprintf(nullptr, 0, pattern, values);
  va_end(values);

  std::string text(length, '\0');
  va_start(values, pattern);
  std::vsnprintf(text.data(), text.size() + 1, pattern, values);
  va_end(values);
  return text;
}

// "(row, col)", as a file with this origin has them.
[[nodiscard]] inline std::string formatCell(Cell cell, int origin) {
  return formatted("(%d, %d)", cell.row + origin, cell.col + origin);
}

// "1 hole", "2 holes".
[[nodiscard]] inline std::string counted(std::int64_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

// UTF-8 spells some letters with further bytes 10xxxxxx.
[[nodiscard]] inline bool continuesLetter(unsigned char byte) {
  return byte >> 6 == 2;
}

// With any other byte spelled as \xE9, since it might not show.
[[nodiscard]] inline std::string inAscii(const std::string& text) {
  std::string shown;
  for (const unsigned char byte : text)
    shown += formatted(' ' <= byte && byte <= '~' ? "%c" : "\\x%02X", byte);
  return shown;
}

}  // namespace antenas
