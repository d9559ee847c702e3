// A program as numbered symbols, and the short names that some of them get.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "packer/survey.hpp"

namespace antenas::packer {

// The numbers of some symbols in a row. As a string, it can be searched and hashed.
using Run = std::u32string;

struct Symbol {
  enum class Kind {
    kToken,
    kRenamed,
    kMacro,  // One of ours.
    // A directive, a string of several lines, or arguments that a macro may quote. No macro of ours
    // holds it.
    kWritten,
  };

  Kind kind;
  std::string text;
  Run body{};  // Of a macro.
};

struct Program {
  std::vector<Symbol> symbols;
  Run opening;  // Up to the last include.
  Run code;

  // Where a macro may be used.
  [[nodiscard]] std::vector<Run*> texts() {
    std::vector<Run*> all = {&code};
    for (Symbol& symbol : symbols) {
      if (!symbol.body.empty()) all.push_back(&symbol.body);
    }
    return all;
  }
};

// Names that are free in a source, shortest first.
class ShortNames {
 public:
  explicit ShortNames(const std::set<std::string>& taken) : taken_(taken) {}

  // The more often a symbol is used, the shorter its name. Returns how often the rarest one with a
  // single letter is used, or 0 if letters are left.
  int giveTo(Program& program) const {
    std::vector<int> uses(program.symbols.size());
    for (const char32_t symbol : program.opening) ++uses[symbol];
    for (const Run* text : program.texts()) {
      for (const char32_t symbol : *text) ++uses[symbol];
    }
    std::vector<std::size_t> named;
    for (std::size_t index = 0; index < uses.size(); ++index) {
      const Symbol& symbol = program.symbols[index];
      if (symbol.kind == Symbol::Kind::kRenamed || !symbol.body.empty()) named.push_back(index);
    }
    std::sort(named.begin(), named.end(), [&](std::size_t one, std::size_t other) {
      return std::pair(-uses[one], one) < std::pair(-uses[other], other);
    });

    // The compiler never sees a macro's name. Any other must not meet one of the library's, such as
    // the member c of a queue, so it starts with a capital.
    std::string smallLetters = "abcdefghijklmnopqrstuvwxyz_";
    const auto isTaken = [&](char letter) { return taken_.count({letter}) > 0; };
    smallLetters.erase(std::remove_if(smallLetters.begin(), smallLetters.end(), isTaken),
                       smallLetters.end());
    int number = 0;
    int rarest = 0;
    for (const std::size_t index : named) {
      Symbol& symbol = program.symbols[index];
      if (symbol.kind == Symbol::Kind::kMacro && !smallLetters.empty()) {
        symbol.text = smallLetters.front();
        smallLetters.erase(0, 1);
      } else {
        do {
          symbol.text = capitalised(number++);
        } while (taken_.count(symbol.text) > 0 || mayBeTheLibrarys(symbol.text));
      }
      if (symbol.text.size() == 1) rarest = uses[index];
    }
    return number > kLetters && smallLetters.empty() ? rarest : 0;
  }

 private:
  static constexpr int kLetters = 26;

  [[nodiscard]] static bool mayBeTheLibrarys(const std::string& name) {
    return name == "I" || (name.size() > 2 && !isOwnName(name));
  }

  // A to Z, then Aa to Zz, and so on.
  [[nodiscard]] static std::string capitalised(int number) {
    if (number < kLetters) return {static_cast<char>('A' + number)};
    return capitalised(number / kLetters - 1) + static_cast<char>('a' + number % kLetters);
  }

  const std::set<std::string>& taken_;
};

}  // namespace antenas::packer
