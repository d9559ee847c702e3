// Finds the run of symbols for which a macro would save most.
#pragma once

#include <algorithm>
#include <numeric>
#include <tuple>
#include <vector>

#include "packer/macros.hpp"
#include "packer/symbols.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// About this many uses earn a name one of the few single letters.
constexpr int kUsesForOneLetter = 10;

// What a name takes in all, or takes away from others.
[[nodiscard]] inline int bytesOfName(int uses) {
  return uses + std::min(uses, kUsesForOneLetter);
}

struct Run {
  Text symbols;
  int saving = 0;  // In bytes.
};

class RunFinder {
 public:
  // `text` ends with the end of a line.
  RunFinder(const Alphabet& alphabet, const Text& text) : alphabet_(alphabet), text_(text) {
    std::vector<int> everywhere(text.size());
    std::iota(everywhere.begin(), everywhere.end(), 0);
    extend(everywhere, 0, 0);
  }

  [[nodiscard]] const Run& best() const { return best_; }

 private:
  static constexpr int kLargestRun = kLongestLine / 4;

  [[nodiscard]] const Spelling& at(int place) const { return alphabet_[text_[place]]; }

  // The same `length` symbols, of `size` bytes, stand at each of `starts`. Tries every longer run.
  void extend(std::vector<int> starts, int length, int size) {
    std::sort(starts.begin(), starts.end(), [&](int one, int other) {
      return std::tie(text_[one + length], one) < std::tie(text_[other + length], other);
    });
    for (auto first = starts.begin(), last = first; first != starts.end(); first = last) {
      const int next = *first + length;
      last = std::find_if(first, starts.end(),
                          [&](int start) { return text_[start + length] != text_[next]; });
      const bool hasSpace = length > 0 && at(next - 1).endsWordy && at(next).startsWordy;
      const int longerSize = size + at(next).size + (hasSpace ? 1 : 0);
      if (last - first < 2 || longerSize > kLargestRun || endsLine(at(next).text)) continue;
      const std::vector<int> longer(first, last);
      consider(longer, length + 1, longerSize);
      extend(longer, length + 1, longerSize);
    }
  }

  void consider(const std::vector<int>& starts, int length, int size) {
    int saving = -kDefineSize - size;
    int uses = 1;
    int end = 0;
    for (const int start : starts) {
      if (start < end) continue;
      end = start + length;
      ++uses;
      saving += size;
      // A name needs spaces where a sign did not.
      if (start > 0 && at(start - 1).endsWordy && !at(start).startsWordy) --saving;
      if (!at(end - 1).endsWordy && at(end).startsWordy) --saving;
    }
    saving -= bytesOfName(uses);
    const auto first = text_.begin() + starts.front();
    if (saving > best_.saving) best_ = {{first, first + length}, saving};
  }

  const Alphabet& alphabet_;
  const Text& text_;
  Run best_;
};

[[nodiscard]] inline Text replaced(const Text& text, const Text& run, Symbol name) {
  Text shorter;
  for (auto rest = text.begin();;) {
    const auto found = std::search(rest, text.end(), run.begin(), run.end());
    shorter.insert(shorter.end(), rest, found);
    if (found == text.end()) return shorter;
    shorter.push_back(name);
    rest = found + static_cast<int>(run.size());
  }
}

}  // namespace antenas::packer
