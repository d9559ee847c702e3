#include "packer/macros.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "packer/names.hpp"

namespace antenas {
namespace {

// Sizes are in tenths of a byte, as a macro's name is not known yet.
constexpr int kByte = 10;
constexpr int kDefineSize = 11 * kByte;  // "#define ", a space, CR and LF.

// The more uses it has, the likelier it gets one letter and not two.
int macroNameSize(std::size_t uses) {
  return std::max(2 * kByte - static_cast<int>(uses) / 2, kByte);
}

struct Run {
  std::vector<int> starts;  // Rising.
  int length = 0;
  int saving = 0;
};

class RunFinder {
 public:
  explicit RunFinder(const Tokens& code) : code_(code) {
    std::vector<int> everywhere(code.size());
    std::iota(everywhere.begin(), everywhere.end(), 0);
    extend(everywhere, 0);
  }

  [[nodiscard]] const Run& best() const { return best_; }

 private:
  // The same `length` tokens stand at each of `starts`. Tries every longer run that repeats.
  void extend(const std::vector<int>& starts, int length) {
    std::map<std::string_view, std::vector<int>> byNextToken;
    for (const int start : starts) {
      if (mayJoinRun(start + length)) byNextToken[code_[start + length]].push_back(start);
    }
    for (const auto& [token, longer] : byNextToken) {
      if (longer.size() < 2) continue;
      Run run = measured(longer, length + 1);
      if (run.saving > best_.saving) best_ = std::move(run);
      extend(longer, length + 1);
    }
  }

  // Not a directive, and not the name that a #define gives.
  [[nodiscard]] bool mayJoinRun(std::size_t index) const {
    return index < code_.size() && code_[index][0] != '#' && code_[index] != kEndOfDefine &&
           (index == 0 || code_[index - 1] != kDefine);
  }

  [[nodiscard]] Run measured(const std::vector<int>& starts, int length) const {
    int size = 0;
    for (int index = starts[0]; index < starts[0] + length; ++index) {
      size += kByte * (isPlaceholder(code_[index]) ? 1 : static_cast<int>(code_[index].size()));
      if (index > starts[0] && endsWordy(index - 1) && startsWordy(index)) size += kByte;
    }
    const int nameSize = macroNameSize(starts.size());
    Run run{{}, length, -kDefineSize - nameSize - size};
    for (const int start : starts) {
      if (!run.starts.empty() && start < run.starts.back() + length) continue;
      run.starts.push_back(start);
      run.saving += size - nameSize;
      // A name needs spaces where a sign did not.
      if (start > 0 && endsWordy(start - 1) && !startsWordy(start)) run.saving -= kByte;
      if (!endsWordy(start + length - 1) && startsWordy(start + length)) run.saving -= kByte;
    }
    return run;
  }

  [[nodiscard]] bool startsWordy(std::size_t index) const {
    return index < code_.size() && isNameCharacter(code_[index].front());
  }

  [[nodiscard]] bool endsWordy(std::size_t index) const {
    return isNameCharacter(code_[index].back());
  }

  const Tokens& code_;
  Run best_;
};

std::size_t sizeInFile(const Tokens& code) {
  const std::string text = join(withShortNames(code));
  return text.size() + std::count(text.begin(), text.end(), '\n');
}

// Later macros take uses from earlier ones, some of which then no longer pay.
Tokens withoutIdleMacros(Tokens code) {
  for (std::ptrdiff_t start = 0; !code.empty() && code[start] == kDefine;) {
    const auto define = code.begin() + start;
    const auto end = std::find(define, code.end(), kEndOfDefine);
    Tokens others(code.begin(), define);
    others.insert(others.end(), end + 1, code.end());
    others = replaced(others, {{define[1], {define + 2, end}}});
    if (sizeInFile(others) > sizeInFile(code)) {
      start = end + 1 - code.begin();
    } else {
      code = std::move(others);
      start = 0;
    }
  }
  return code;
}

}  // namespace

Tokens withMacros(Tokens code) {
  // Above the number of any placeholder that `code` can have.
  for (auto number = static_cast<int>(code.size());; ++number) {
    const Run run = RunFinder(code).best();
    if (run.saving <= 0) return withoutIdleMacros(std::move(code));

    Tokens shorter = {kDefine, placeholder(number)};
    std::copy_n(code.begin() + run.starts[0], run.length, std::back_inserter(shorter));
    shorter.emplace_back(kEndOfDefine);
    auto rest = code.begin();
    for (const int start : run.starts) {
      shorter.insert(shorter.end(), rest, code.begin() + start);
      shorter.push_back(placeholder(number));
      rest = code.begin() + start + run.length;
    }
    shorter.insert(shorter.end(), rest, code.end());
    code = std::move(shorter);
  }
}

}  // namespace antenas
