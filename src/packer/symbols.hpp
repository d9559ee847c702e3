// A program as numbers, so that millions of spellings can be measured.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "packer/tokens.hpp"

namespace antenas::packer {

// A token that keeps its spelling, or a name of the packer's for a macro or for the program's own.
using Symbol = int;
using Text = std::vector<Symbol>;

struct Spelling {
  std::string text;
  int size = static_cast<int>(text.size());
  bool startsWordy = isWordy(text.front());
  bool endsWordy = isWordy(text.back());
};

// a, b, ... Z, _, then Aa, Ab, ...: with a capital first, none is a keyword or a name of C's.
[[nodiscard]] inline std::string shortName(std::size_t rank) {
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";
  constexpr std::size_t kCapitals = kLetters.find('A');
  if (rank < kLetters.size()) return {kLetters[rank]};
  return {kLetters.at(kCapitals + rank / kLetters.size() - 1), kLetters[rank % kLetters.size()]};
}

// The symbols below kNames are the names, and the kept tokens follow.
class Alphabet {
 public:
  static constexpr int kNames = 400;

  explicit Alphabet(const Tokens& kept) : spellings_(kNames, Spelling{"Aa"}) {
    for (const std::string& token : kept) {
      if (symbols_.emplace(token, size()).second) spellings_.push_back({token});
    }
  }

  [[nodiscard]] int size() const { return static_cast<int>(spellings_.size()); }
  [[nodiscard]] Symbol symbolOf(const std::string& kept) const { return symbols_.at(kept); }
  const Spelling& operator[](Symbol symbol) const { return spellings_[symbol]; }

  // The most used names get the shortest spellings.
  void spellNames(const Text& text) {
    std::vector<int> uses(size());
    for (const Symbol symbol : text) ++uses[symbol];
    std::multimap<int, Symbol, std::greater<>> ranking;
    for (Symbol name = 0; name < kNames; ++name) ranking.emplace(uses[name], name);
    std::size_t rank = 0;
    for (const auto& [count, name] : ranking) {
      while (symbols_.count(shortName(rank)) > 0) ++rank;
      spellings_[name] = {shortName(rank)};
      ++rank;
    }
  }

 private:
  std::vector<Spelling> spellings_;
  std::map<std::string, Symbol> symbols_;
};

}  // namespace antenas::packer
