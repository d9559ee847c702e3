// The judge's reader. It finds the same city as the command's in every case that the command
// accepts. A refusal scores nothing, so of any other input it makes what city it can.
#pragma once

#include <algorithm>
#include <istream>

#include "city/characters.hpp"
#include "city/city.hpp"

namespace antenas {

// Reads one character past a number and no further, so it never waits on a terminal.
class LenientNumbers {
 public:
  explicit LenientNumbers(std::istream& input) : input_(input) {}

  [[nodiscard]] bool hasEnded() const { return hasEnded_; }

  // The first number that is the first word of its line. The lines above it are titles.
  [[nodiscard]] int afterTitles() {
    do {
      do {
        advance();
      } while (isSeparator(current_));
      if (current_ == '+') advance();
      if (isDigit(current_)) {
        const int number = takeDigits();
        if (number < kHuge && (isSeparator(current_) || isLineEnd(current_))) return number;
      }
      while (!isLineEnd(current_)) advance();
    } while (current_ != kEndOfInput);
    return 0;
  }

  // Anything but digits and a minus sign only separates. 0 once the input has ended.
  [[nodiscard]] int next() {
    int sign = 1;
    for (; !isDigit(current_) && current_ != kEndOfInput; advance())
      sign = current_ == '-' ? -1 : 1;
    hasEnded_ = current_ == kEndOfInput;
    return sign * takeDigits();
  }

 private:
  static constexpr int kHuge = 1'000'000'000;  // Far outside any city, and safe to add to.

  void advance() { current_ = characters_.next(input_); }

  int takeDigits() {
    int number = 0;
    for (; isDigit(current_); advance())
      number = std::min(number, kHuge / 10) * 10 + current_ - '0';
    return number;
  }

  std::istream& input_;
  Characters characters_;
  int current_ = 0;
  bool hasEnded_ = false;
};

// In the file's own coordinates. Of A pairs it takes those that are there, and an even L counts as
// the odd one below it: a cover of that city is a cover of any city that was meant.
[[nodiscard]] inline City readLeniently(std::istream& input) {
  LenientNumbers numbers(input);
  // Braces fix the order of these calls.
  City city{
      numbers.afterTitles(), std::max(numbers.next(), 0), std::max(numbers.next() - 1, 0) / 2, {}};
  for (int pairsLeft = numbers.next(); pairsLeft > 0; --pairsLeft) {
    const Cell antenna{numbers.next(), numbers.next()};
    if (numbers.hasEnded()) break;
    city.antennas.push_back(antenna);
  }
  return city;
}

}  // namespace antenas
