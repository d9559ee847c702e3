// Defines a macro for each run of tokens that is repeated often enough to pay for one.
#pragma once

#include <algorithm>
#include <map>
#include <string_view>
#include <vector>

#include "packer/names.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

struct Run {
  std::vector<int> starts;  // Rising.
  int length = 0;
  int saving = 0;  // In bytes.
};

class RunFinder {
 public:
  explicit RunFinder(const Tokens& code) : code_(code) {
    std::map<std::string_view, int> uses;
    for (const std::string& token : code) ++uses[token];
    std::vector<int> everywhere;
    for (const std::string& token : code) {
      everywhere.push_back(static_cast<int>(sizes_.size()));
      const int letters = uses[token] > kUsesForOneLetter ? 1 : 2;
      sizes_.push_back(isPlaceholder(token) ? letters : static_cast<int>(token.size()));
    }
    extend(everywhere, 0, 0);
  }

  Run best;

 private:
  static constexpr int kDefineSize = 11;  // "#define ", a space, CR and LF.
  static constexpr int kLargestRun = kLongestLine / 4;

  // The same `length` tokens, of `size` bytes, stand at each of `starts`. Tries every longer run.
  void extend(const std::vector<int>& starts, int length, int size) {
    std::map<std::string_view, std::vector<int>> byNextToken;
    for (const int start : starts) {
      if (mayJoinRun(start + length)) byNextToken[code_[start + length]].push_back(start);
    }
    for (const auto& [token, longer] : byNextToken) {
      const int last = longer[0] + length;
      const bool hasSpace = length > 0 && endsWordy(last - 1) && startsWordy(last);
      const int longerSize = size + sizes_[last] + (hasSpace ? 1 : 0);
      if (longer.size() < 2 || longerSize > kLargestRun) continue;
      consider(longer, length + 1, longerSize);
      extend(longer, length + 1, longerSize);
    }
  }

  // Not a directive, and not the name that a #define gives.
  [[nodiscard]] bool mayJoinRun(int index) const {
    return code_[index][0] != '#' && code_[index] != kEndOfLine &&
           (index == 0 || code_[index - 1] != "#define");
  }

  void consider(const std::vector<int>& starts, int length, int size) {
    Run run{{}, length, -kDefineSize - size};
    for (const int start : starts) {
      if (!run.starts.empty() && start < run.starts.back() + length) continue;
      run.starts.push_back(start);
      run.saving += size;
      // A name needs spaces where a sign did not.
      if (start > 0 && endsWordy(start - 1) && !startsWordy(start)) --run.saving;
      if (!endsWordy(start + length - 1) && startsWordy(start + length)) --run.saving;
    }
    const int uses = static_cast<int>(run.starts.size()) + 1;
    run.saving -= uses + std::min(uses, kUsesForOneLetter);
    if (run.saving > best.saving) best = run;
  }

  [[nodiscard]] bool startsWordy(int index) const { return isNameCharacter(code_[index].front()); }
  [[nodiscard]] bool endsWordy(int index) const { return isNameCharacter(code_[index].back()); }

  const Tokens& code_;
  std::vector<int> sizes_;  // By token.
};

// Greedy: the run that saves most comes first, and later runs may hold earlier macros. The macros'
// names are placeholders, as those of `code` must be.
[[nodiscard]] inline Tokens withMacros(Tokens code) {
  code.emplace_back(kEndOfLine);  // So that every run has a token after it.
  // Above the number of any placeholder that `code` can have.
  for (auto number = static_cast<int>(code.size());; ++number) {
    const Run run = RunFinder(code).best;
    if (run.saving <= 0) return code;

    Tokens definition = {"#define", placeholder(number), kEndOfLine};
    const auto text = code.begin() + run.starts[0];
    definition.insert(definition.end() - 1, text, text + run.length);
    for (auto start = run.starts.rbegin(); start != run.starts.rend(); ++start)
      *code.erase(code.begin() + *start, code.begin() + *start + run.length - 1) = definition[1];
    code.insert(code.begin(), definition.begin(), definition.end());
  }
}

}  // namespace antenas::packer
