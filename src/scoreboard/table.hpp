// Writes a Markdown table some rows at a time, so that a long run shows its results as they come.
#pragma once

#include <algorithm>
#include <regex>
#include <string>
#include <vector>

#include "city/phrases.hpp"
#include "system/streams.hpp"

namespace antenas {

// A user's text, so that it ends no cell or row, and is no tag, link or other markup.
[[nodiscard]] inline std::string asCell(const std::string& text) {
  static const std::regex kMarkup(R"((\\*)([|*`]|<(?=[A-Za-z/!?])|\](?=\()))");
  return std::regex_replace(onOneLine(text), kMarkup, R"($1$1\$2)");
}

// In letters.
[[nodiscard]] inline int widthOf(const std::string& text) {
  return static_cast<int>(text.size() - std::count_if(text.begin(), text.end(), continuesLetter));
}

// What a row has in one column.
struct Entry {
  std::string title;
  std::string text;
  bool isLeft;
};

// Set to the left.
[[nodiscard]] inline Entry label(const std::string& column, const std::string& text) {
  return {asCell(column), asCell(text), true};
}

// Set to the right.
[[nodiscard]] inline Entry figure(const std::string& column, const std::string& text) {
  return {asCell(column), text, false};
}

using Row = std::vector<Entry>;

class Table {
 public:
  // The first rows come with the heading, and the columns are made wide enough for those.
  [[nodiscard]] std::string textOf(const std::vector<Row>& rows) {
    std::string text = widths_.empty() ? headingFor(rows) : "";
    for (const Row& row : rows) text += lineOf(row);
    return text;
  }

 private:
  std::string headingFor(const std::vector<Row>& rows) {
    Row titles = rows[0];
    Row rules = rows[0];
    for (std::size_t column = 0; column < titles.size(); ++column) {
      titles[column].text = titles[column].title;
      int& width = widths_.emplace_back(widthOf(titles[column].text));
      for (const Row& row : rows) width = std::max(width, widthOf(row[column].text));
      rules[column].text =
          std::string(std::max(width - 1, 1), '-') + (rules[column].isLeft ? '-' : ':');
    }
    return lineOf(titles) + lineOf(rules);
  }

  [[nodiscard]] std::string lineOf(const Row& row) const {
    std::string line = "|";
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::string& text = row[column].text;
      const std::string padding(std::max(widths_[column] - widthOf(text), 0), ' ');
      line += ' ' + (row[column].isLeft ? text + padding : padding + text) + " |";
    }
    return line + '\n';
  }

  std::vector<int> widths_;
};

}  // namespace antenas
