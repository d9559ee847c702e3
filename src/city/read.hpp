// Reads cases and answers. Whatever is not exactly one of them is an InputError.
#pragma once

#include <istream>
#include <optional>
#include <string>

#include "city/city.hpp"
#include "city/text.hpp"

namespace antenas {

constexpr int kMaxCitySide = 1000;
constexpr int kMaxSquareSide = 99;
constexpr int kMaxAntennas = 1'000'000;

// How far to look for extra data after the last pair. A file is read to its end. A person at a
// terminal expects a reply at the end of the line. A pipe may never be closed, so it is read until
// its buffer's in_avail() is 0.
enum class Source { kFile, kTerminal, kPipe };

struct Case {
  City city;
  int origin = 1;  // The number that its files give to the first row and column.
};

// Without an `origin`, it is 1 unless the case can only be 0-based.
[[nodiscard]] Case readCase(std::istream& input, std::optional<int> origin = std::nullopt,
                            Source source = Source::kFile);

// The antennas may lie outside the city: that is a wrong answer, not a malformed one.
[[nodiscard]] Cover readAnswer(std::istream& input, int origin, Source source = Source::kFile);

struct PrintedAnswer {
  Cover cover;
  // Names text that the statement's form has no place for, such as a prompt or a comma.
  std::optional<std::string> strayText;
};

// As readAnswer(), for what a program printed. The judge takes only numbers and white space.
[[nodiscard]] PrintedAnswer readPrintedAnswer(std::istream& input, int origin,
                                              Source source = Source::kFile);

}  // namespace antenas
