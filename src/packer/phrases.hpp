// Counts how often short phrases repeat in a text. Repeats are what macros can turn into savings.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "packer/symbols.hpp"

namespace antenas::packer {

// A phrase is one symbol, three or four. Two that share a hash count as one, which at worst makes
// the file a little longer.
class Phrases {
 public:
  // Each use of a phrase counts the earlier ones, up to a limit.
  [[nodiscard]] int repeats() const { return repeats_; }

  // Adds (1) or takes away (-1) the phrases that hold any of `places`, which are rising.
  void count(const Text& text, const std::vector<int>& places, int change) {
    const int last = static_cast<int>(text.size()) - 1;
    int end = kLongest - 1;
    for (const int place : places) {
      for (end = std::max(end, place); end <= std::min(place + kLongest - 1, last); ++end)
        countEndingAt(text, end, change);
    }
  }

 private:
  static constexpr int kLongest = 4;
  // By then a phrase has its macro, or a name its letter.
  static constexpr int kMostThatCount = 20;
  static constexpr int kHashBits = 18;

  void countEndingAt(const Text& text, int end, int change) {
    std::uint32_t hash = 0;
    for (int length = 1; length <= kLongest; ++length) {
      hash = (hash + text[end + 1 - length] + 1) * 2'654'435'761U;
      hash ^= hash >> 15;
      if (length == 2) continue;
      int& uses = uses_[hash >> (32 - kHashBits)];
      repeats_ += change * std::min({uses, uses + change, kMostThatCount});
      uses += change;
    }
  }

  std::vector<int> uses_ = std::vector<int>(1 << kHashBits);
  int repeats_ = 0;
};

}  // namespace antenas::packer
