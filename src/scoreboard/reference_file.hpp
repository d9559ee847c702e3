// Reads a reference.tsv: a case, its lower bound and its best known count, then any other columns.
#pragma once

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <istream>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "city/text.hpp"

namespace antenas {

// A whole number of 0 or more.
[[nodiscard]] inline std::optional<int> wholeNumberIn(const std::string& word) {
  int count = 0;
  const char* const end = word.data() + word.size();
  const auto [stop, fault] = std::from_chars(word.data(), end, count);
  if (fault != std::errc() || stop != end || count < 0) return std::nullopt;
  return count;
}

// In UTF-8, however the file was saved. Throws InputError.
[[nodiscard]] inline std::vector<std::string> linesOf(std::istream& input) {
  constexpr int kFirstHalf = 0xD800;  // UTF-16 has rare characters in two halves.
  constexpr int kLastHalf = 0xDFFF;
  constexpr int kLastCharacter = 0x10FFFF;
  std::vector<std::u32string> lines(1);
  Decoder decoder(input);
  for (int previous = 0, next = decoder.next(); next != Decoder::kEnd && next != Decoder::kControlZ;
       previous = next, next = decoder.next()) {
    if (isLineEnd(next)) {
      if (previous != '\r' || next != '\n') lines.emplace_back();
    } else if (next == 0 || (kFirstHalf <= next && next <= kLastHalf) || next > kLastCharacter) {
      lines.back() += '?';
    } else if (next != kByteOrderMark && !hasNoWidth(next)) {
      lines.back() += static_cast<char32_t>(next);
    }
  }
  std::vector<std::string> texts;
  texts.reserve(lines.size());
  for (const std::u32string& line : lines) texts.push_back(std::filesystem::path(line).u8string());
  return texts;
}

// Tabs separate them, so a name may hold spaces. In a line with too few tabs, spaces do too.
[[nodiscard]] inline std::vector<std::string> fieldsOf(std::string line) {
  constexpr const char* kPadding = " \"";
  if (std::count(line.begin(), line.end(), '\t') < 2)
    std::replace(line.begin(), line.end(), ' ', '\t');
  std::vector<std::string> fields;
  std::istringstream stream(line);
  for (std::string field; std::getline(stream, field, '\t');) {
    field.erase(field.find_last_not_of(kPadding) + 1).erase(0, field.find_first_not_of(kPadding));
    if (!field.empty()) fields.push_back(field);
  }
  return fields;
}

// Whether a table's first line is no row, but a title or the names of its columns. It may start
// with the name of a case all the same: "case lower best" is a header beside a case.in, and "a - -"
// is not.
[[nodiscard]] inline bool isHeader(const std::vector<std::string>& fields, bool namesCase) {
  int figures = 0;
  int dashes = 0;
  for (std::size_t column = 1; column < std::min<std::size_t>(fields.size(), 3); ++column) {
    figures += isDigit(fields[column][0]) ? 1 : 0;
    dashes += fields[column][0] == '-' ? 1 : 0;
  }
  return namesCase ? figures + dashes == 0 : figures < 2;
}

struct Figures {
  int bound;
  int best;
};

// Throws InputError.
[[nodiscard]] inline Figures figuresOf(const std::vector<std::string>& fields, int line) {
  if (fields.size() < 3)
    throw InputError(line,
                     "a row is a case, a lower bound (0 will do) and a best count, with tabs");
  const auto figure = [&](int column, const std::string& name) {
    if (const std::optional<int> count = wholeNumberIn(fields[column])) return *count;
    throw InputError(line, "the " + name + " '" + fields[column] + "' is not a count");
  };
  const Figures figures{figure(1, "lower bound"), figure(2, "best count")};
  if (figures.bound > figures.best)
    throw InputError(line, "the lower bound is above the best count");
  return figures;
}

}  // namespace antenas
