// Reads a reference.tsv: a case, its lower bound and its best known count, then any other columns.
#pragma once

#include <algorithm>
#include <optional>
#include <regex>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "city/text.hpp"
#include "system/paths.hpp"

namespace antenas {

// With LF line ends, and without zero bytes, byte-order marks, Ctrl-Z and what has no width. That
// leaves a file in UTF-8 whole, and one in UTF-16 too if it has only ASCII.
[[nodiscard]] inline std::string plainTextOf(std::string bytes) {
  bytes.erase(std::remove(bytes.begin(), bytes.end(), '\0'), bytes.end());
  const std::regex dropped("[\xFE\xFF\x1A]|\uFEFF|\u2060|\xE2\x80[\x8B-\x8F]");
  return std::regex_replace(std::regex_replace(bytes, dropped, ""), std::regex("\r\n?"), "\n");
}

[[nodiscard]] inline bool hasTabs(const std::string& line) {
  return std::count(line.begin(), line.end(), '\t') >= 2;
}

// Tabs separate them, so a name may hold spaces. In a line with too few tabs, spaces do too.
[[nodiscard]] inline std::vector<std::string> fieldsOf(std::string line) {
  constexpr const char* kPadding = " \"";
  if (!hasTabs(line)) std::replace(line.begin(), line.end(), ' ', '\t');
  std::vector<std::string> fields;
  std::istringstream stream(line);
  for (std::string field; std::getline(stream, field, '\t');) {
    field.erase(field.find_last_not_of(kPadding) + 1).erase(0, field.find_first_not_of(kPadding));
    if (!field.empty()) fields.push_back(field);
  }
  return fields;
}

// Whether a table's first line has no digit in the two columns of figures or, without those, at
// all.
[[nodiscard]] inline bool isHeader(const std::string& line) {
  const std::vector<std::string> fields = fieldsOf(line);
  const std::string figures = hasTabs(line) && fields.size() >= 3 ? fields[1] + fields[2] : line;
  return figures.find_first_of("0123456789") == std::string::npos;
}

// Throws InputError.
[[nodiscard]] inline fs::path pathIn(const std::string& field, int line) try {
  return fs::path(fs::u8path(field).u32string()).lexically_normal();
} catch (const std::runtime_error&) {
  throw InputError(line, "the name is not in UTF-8: save the file as UTF-8");
}

// The lower bound and the best count. Throws InputError.
[[nodiscard]] inline std::pair<int, int> figuresOf(const std::vector<std::string>& fields,
                                                   int line) {
  if (fields.size() < 3)
    throw InputError(line,
                     "a row is a case, a lower bound (0 will do) and a best count, with tabs");
  const auto figure = [&](int column, const std::string& name) {
    if (const std::optional<int> count = wholeNumberIn<int>(fields[column])) return *count;
    throw InputError(line, "the " + name + " '" + fields[column] + "' is not a count");
  };
  const int bound = figure(1, "lower bound");
  const int best = figure(2, "best count");
  if (bound > best) throw InputError(line, "the lower bound is above the best count");
  return {bound, best};
}

}  // namespace antenas
