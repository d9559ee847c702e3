// Chooses macros for words and for runs of tokens: greedily, the one that saves most bytes first.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "packer/program.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

class MacroChooser {
 public:
  MacroChooser(Program& program, const ShortNames& names) : program_(program), names_(names) {}

  // Single words come first: until they are short, any run that holds one seems to pay.
  void run() {
    std::size_t macrosLeft = kMostWork / (program_.code.size() + 1);
    for (const std::size_t longest : {std::size_t{1}, kLongestRun, kLongestRun}) {
      while (macrosLeft > 0 && defineBest(longest)) --macrosLeft;
      dropUnprofitable();
    }
    names_.giveTo(program_);
  }

 private:
  using View = std::u32string_view;

  static constexpr std::size_t kLongestRun = 8;
  // Macros times tokens: it takes seconds. Only a source far too large to upload gets there.
  static constexpr std::size_t kMostWork = 3'000'000;
  static constexpr int kDefinitionBytes = sizeof "#define  \r\n" - 1;
  static constexpr int kLongestBody = 200;  // In bytes, to keep the lines short.

  struct Tally {
    int uses = 0;
    int saved = 0;                  // If the macro's name took no room.
    const char32_t* end = nullptr;  // Of the last use, which the next must not overlap.
  };

  [[nodiscard]] const std::string& textOf(char32_t symbol) const {
    return program_.symbols[symbol].text;
  }

  // Whether a name next to the symbol needs a space. It is only for the estimates.
  [[nodiscard]] int spaceBeside(View text, std::size_t place) const {
    return place < text.size() && isNameCharacter(textOf(text[place])[0]) ? 1 : 0;
  }

  [[nodiscard]] int bytesOf(View run) const {
    int bytes = 0;
    for (std::size_t place = 0; place < run.size(); ++place) {
      bytes += static_cast<int>(textOf(run[place]).size());
      bytes += spaceBeside(run, place) * spaceBeside(run, place + 1);
    }
    return bytes;
  }

  // Any name may be a macro with arguments, and its parentheses and commas must stay in its sight.
  // So a run holds those only within a pair of parentheses, and does not start with one.
  template <class Visitor>
  void forEachRun(View text, std::size_t start, std::size_t longest, Visitor visit) const {
    int depth = 0;
    for (std::size_t end = start; end < std::min(text.size(), start + longest); ++end) {
      const Symbol& symbol = program_.symbols[text[end]];
      const char first = symbol.text[0];
      if (symbol.kind == Symbol::Kind::kWritten || (first == '(' && end == start)) return;
      if (depth == 0 && (first == ',' || first == ')')) return;
      if (first == '(') ++depth;
      if (first == ')') --depth;
      if (depth == 0) visit(text.substr(start, end + 1 - start));
    }
  }

  [[nodiscard]] std::unordered_map<View, Tally> tallyRuns(std::size_t longest) const {
    std::unordered_map<View, Tally> tallies(program_.code.size() * longest);
    for (const Run* text : program_.texts()) {
      for (std::size_t start = 0; start < text->size(); ++start) {
        forEachRun(*text, start, longest, [&](View run) {
          Tally& tally = tallies[run];
          if (tally.end > run.data() && tally.end < run.data() + run.size()) return;
          const std::size_t last = start + run.size() - 1;
          const int newSpaces = spaceBeside(*text, start - 1) * (1 - spaceBeside(*text, start)) +
                                spaceBeside(*text, last + 1) * (1 - spaceBeside(*text, last));
          tally = {tally.uses + 1, tally.saved + bytesOf(run) - newSpaces, run.data() + run.size()};
        });
      }
    }
    return tallies;
  }

  // False if no macro pays.
  bool defineBest(std::size_t longest) {
    const int usesOfRarestLetter = names_.giveTo(program_);
    std::pair<int, View> best;  // The run breaks ties, so that every library chooses alike.
    for (const auto& [run, tally] : tallyRuns(longest)) {
      if (tally.uses == 1 || bytesOf(run) > kLongestBody) continue;
      // The name has two letters, or has one and leaves another name with two.
      const int nameBytes = tally.uses + 1 + std::min(tally.uses + 1, usesOfRarestLetter);
      best = std::max(best, {tally.saved - nameBytes - kDefinitionBytes - bytesOf(run), run});
    }
    if (best.first == 0) return false;
    const Run body(best.second);
    replace(body, {static_cast<char32_t>(program_.symbols.size())});
    program_.symbols.push_back({Symbol::Kind::kMacro, "", body});
    return true;
  }

  // Later macros may have taken most of the uses of an earlier one.
  void dropUnprofitable() {
    int bytes = allBytes();
    for (char32_t macro = 0; macro < program_.symbols.size(); ++macro) {
      if (program_.symbols[macro].body.empty()) continue;
      const Program before = program_;
      replace({macro}, std::exchange(program_.symbols[macro].body, {}));
      const int bytesWithout = allBytes();
      if (bytesWithout > bytes) program_ = before;
      bytes = std::min(bytes, bytesWithout);
    }
  }

  [[nodiscard]] int allBytes() {
    names_.giveTo(program_);
    int bytes = bytesOf(program_.opening) + bytesOf(program_.code);
    for (const Symbol& symbol : program_.symbols) {
      if (!symbol.body.empty())
        bytes += kDefinitionBytes + static_cast<int>(symbol.text.size()) + bytesOf(symbol.body);
    }
    return bytes;
  }

  void replace(const Run& old, const Run& replacement) {
    for (Run* text : program_.texts()) {
      for (std::size_t place = text->find(old); place != Run::npos;
           place = text->find(old, place + replacement.size()))
        text->replace(place, old.size(), replacement);
    }
  }

  Program& program_;
  const ShortNames& names_;
};

}  // namespace antenas::packer
