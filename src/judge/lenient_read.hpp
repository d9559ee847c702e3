// The judge's reader. A refusal scores nothing, so it makes a city of whatever numbers it finds.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "city/city.hpp"

namespace antenas {

// Anything but digits and a minus sign only separates: a byte-order mark, any line end.
[[nodiscard]] inline std::vector<int> numbersIn(const std::string& text) {
  constexpr int kLargest = 100'000'000;  // Far outside any city, and safe to add.
  std::vector<int> numbers;
  int magnitude = 0;
  int sign = 1;
  bool inNumber = false;
  for (const char character : text + ' ') {
    if ('0' <= character && character <= '9') {
      magnitude = std::min(magnitude * 10 + character - '0', kLargest);
      inNumber = true;
    } else if (character != '\0') {  // Skipping zero bytes reads UTF-16.
      if (inNumber) numbers.push_back(sign * magnitude);
      magnitude = 0;
      sign = character == '-' ? -1 : 1;
      inNumber = false;
    }
  }
  return numbers;
}

// In the file's own coordinates. Of A pairs it takes those that are there, and an even L counts as
// the odd one below it: a cover of that city is a cover of any city that was meant.
[[nodiscard]] inline City readLeniently(const std::string& text) {
  std::vector<int> numbers = numbersIn(text);
  if (numbers.size() < 4) numbers.resize(4);
  City city{std::max(numbers[0], 0), std::max(numbers[1], 0), std::max(numbers[2] - 1, 0) / 2, {}};
  for (std::size_t index = 4; index + 1 < numbers.size() && numbers[3]-- > 0; index += 2) {
    city.antennas.push_back({numbers[index], numbers[index + 1]});
  }
  return city;
}

}  // namespace antenas
