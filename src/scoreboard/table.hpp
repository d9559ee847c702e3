// Text for the tables.
#pragma once

#include <algorithm>
#include <cstdio>
#include <regex>
#include <string>
#include <vector>

namespace antenas {

// As printf() would print it.
template <class... Values>
[[nodiscard]] std::string formatted(const char* pattern, Values... values) {
  std::string text(std::snprintf(nullptr, 0, pattern, values...), '\0');
  std::snprintf(text.data(), text.size() + 1, pattern, values...);
  return text;
}

// In characters, of which UTF-8 spells some with further bytes 10xxxxxx.
[[nodiscard]] inline int widthOf(const std::string& text) {
  return static_cast<int>(
      std::count_if(text.begin(), text.end(), [](unsigned char byte) { return byte >> 6 != 2; }));
}

[[nodiscard]] inline std::string padded(const std::string& text, int width) {
  return text + std::string(std::max(width - widthOf(text), 0), ' ');
}

// A user's text, so that it ends no cell or row, and is no tag, link or other markup.
[[nodiscard]] inline std::string asCell(std::string text) {
  static const std::regex kMarkup(R"((\\*)([|*`]|<(?=[A-Za-z/!?])|\](?=\()))");
  std::replace_if(
      text.begin(), text.end(), [](unsigned char byte) { return byte < ' '; }, '?');
  return std::regex_replace(text, kMarkup, R"($1$1\$2)");
}

// The first row is the heading. All columns but the first are set to the right.
[[nodiscard]] inline std::string markdownTable(std::vector<std::vector<std::string>> rows) {
  std::vector<int> widths(rows[0].size(), 2);
  for (std::vector<std::string>& row : rows) {
    std::transform(row.begin(), row.end(), row.begin(), asCell);
    std::transform(
        row.begin(), row.end(), widths.begin(), widths.begin(),
        [](const std::string& cell, int width) { return std::max(widthOf(cell), width); });
  }
  std::vector<std::string> rule = {std::string(widths[0], '-')};
  for (std::size_t column = 1; column < widths.size(); ++column)
    rule.push_back(std::string(widths[column] - 1, '-') + ':');
  rows.insert(rows.begin() + 1, rule);

  std::string text;
  for (const std::vector<std::string>& row : rows) {
    text += "| " + padded(row[0], widths[0]) + " |";
    for (std::size_t column = 1; column < row.size(); ++column)
      text += padded(" ", 1 + widths[column] - widthOf(row[column])) + row[column] + " |";
    text += '\n';
  }
  return text;
}

}  // namespace antenas
