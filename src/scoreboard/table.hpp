// Writes a Markdown table a row at a time, so that a long run shows its results as they come.
#pragma once

#include <algorithm>
#include <regex>
#include <string>
#include <utility>
#include <vector>

#include "city/phrases.hpp"
#include "system/streams.hpp"

namespace antenas {

// A user's text, so that it ends no cell or row, and is no tag, link or other markup.
[[nodiscard]] inline std::string asCell(const std::string& text) {
  static const std::regex kMarkup(R"((\\*)([|*`]|<(?=[A-Za-z/!?])|\](?=\()))");
  return std::regex_replace(onOneLine(text), kMarkup, R"($1$1\$2)");
}

// In letters, once it is a cell.
[[nodiscard]] inline int widthOf(const std::string& text) {
  const std::string cell = asCell(text);
  return static_cast<int>(cell.size() - std::count_if(cell.begin(), cell.end(), continuesLetter));
}

[[nodiscard]] inline std::string rounded(double value, int decimals) {
  return formatted("%.*f", decimals, value);
}

struct Column {
  enum Side { kLeft, kRight };

  Column(const std::string& itsTitle, int leastWidth = 2, Side itsSide = kRight)
      : title(itsTitle), width(std::max(widthOf(itsTitle), leastWidth)), side(itsSide) {}

  void makeRoomFor(const std::string& text) { width = std::max(width, widthOf(text)); }

  std::string title;
  int width;
  Side side;
};

struct Table {
  [[nodiscard]] std::string heading() const {
    std::vector<std::string> titles;
    std::vector<std::string> rules;
    for (const Column& column : columns) {
      titles.push_back(column.title);
      rules.push_back(std::string(column.width - 1, '-') +
                      (column.side == Column::kLeft ? '-' : ':'));
    }
    return row(titles) + row(rules);
  }

  [[nodiscard]] std::string row(const std::vector<std::string>& cells) const {
    std::string text = "|";
    for (std::size_t index = 0; index < columns.size(); ++index) {
      const std::string cell = asCell(cells[index]);
      const std::string padding(std::max(columns[index].width - widthOf(cells[index]), 0), ' ');
      text += ' ' + (columns[index].side == Column::kLeft ? cell + padding : padding + cell) + " |";
    }
    return text + '\n';
  }

  std::vector<Column> columns;
};

}  // namespace antenas
