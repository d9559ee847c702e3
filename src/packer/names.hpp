// Gives a program's own names one or two letters each.
#pragma once

#include <algorithm>
#include <cstdint>
#include <list>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "packer/scopes.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// About this many uses earn a name one of the few single letters.
constexpr int kUsesForOneLetter = 14;

// A name that has no spelling yet.
[[nodiscard]] inline std::string placeholder(int number) {
  return "_ " + std::to_string(number);
}

[[nodiscard]] inline bool isPlaceholder(const std::string& token) {
  return startsWith(token, "_ ");
}

// The tokens that pass the test, each once, the most used first.
template <class Test>
[[nodiscard]] Tokens byUse(const Tokens& code, Test passes) {
  std::map<std::string, int> uses;
  std::list<std::string> ranking;  // Its sort is stable.
  for (const std::string& token : code) {
    if (passes(token) && uses[token]++ == 0) ranking.push_back(token);
  }
  ranking.sort([&](const auto& one, const auto& other) { return uses[one] > uses[other]; });
  return {ranking.begin(), ranking.end()};
}

// a, b, ... Z, _, then Aa, Ab, ...: with a capital first, none is a keyword or a name of C's.
[[nodiscard]] inline std::string shortName(std::size_t rank) {
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";
  constexpr std::size_t kCapitals = kLetters.find('A');
  if (rank < kLetters.size()) return {kLetters[rank]};
  return {kLetters.at(kCapitals + rank / kLetters.size() - 1), kLetters[rank % kLetters.size()]};
}

// Gives each own name a placeholder that no name in its scopes has. Of those, it takes the one that
// makes the most phrases repeat, which macros and single letters then turn into savings.
class Numbering {
 public:
  explicit Numbering(Tokens code) : code_(std::move(code)) {
    code_.insert(code_.begin(), kMargin, ";");
    code_.insert(code_.end(), kMargin, ";");
    scopesOf_ = ScopeFinder(code_).markOwnNames();
    for (std::size_t place = 0; place < code_.size(); ++place) {
      placesOf_[code_[place]].push_back(place);
      ids_.push_back(placesOf_[code_[place]].front());
      if (place >= kMargin) countPhrasesEndingAt(place, 1);
    }
  }

  [[nodiscard]] Tokens run() {
    const Tokens names = byUse(code_, [&](const auto& name) { return scopesOf_.count(name) > 0; });
    for (int round = 0; round < kRounds; ++round) {
      for (const std::string& name : names) choose(scopesOf_[name], placesOf_[name]);
    }
    return {code_.begin() + kMargin, code_.end() - kMargin};
  }

 private:
  static constexpr std::size_t kMargin = 3;  // So that every token has its phrases.
  static constexpr int kRounds = 3;          // Each choice changes what is best for the others.
  static constexpr int kTries = 20;

  void choose(const Scopes& scopes, const std::vector<std::size_t>& places) {
    for (const int scope : scopes) taken_[scope].erase(code_[places[0]]);
    std::map<int, int> numberByCost;
    for (int number = 0, tries = 0; tries < kTries; ++number) {
      const auto isFree = [&](int scope) { return taken_[scope].count(placeholder(number)) == 0; };
      if (!std::all_of(scopes.begin(), scopes.end(), isFree)) continue;
      ++tries;
      rename(places, number);
      numberByCost.emplace(-repeats_, number);
    }
    rename(places, numberByCost.begin()->second);
    for (const int scope : scopes) taken_[scope].insert(code_[places[0]]);
  }

  void rename(const std::vector<std::size_t>& places, int number) {
    for (const std::size_t place : places) {
      for (std::size_t end = place; end <= place + kMargin; ++end) countPhrasesEndingAt(end, -1);
      code_[place] = placeholder(number);
      ids_[place] = code_.size() + number;
      for (std::size_t end = place; end <= place + kMargin; ++end) countPhrasesEndingAt(end, 1);
    }
  }

  // Of one, three and four tokens. Each use counts the earlier ones, until it has earned a letter.
  void countPhrasesEndingAt(std::size_t end, int change) {
    std::uint64_t phrase = 0;
    for (std::size_t back = 0; back <= kMargin; ++back) {
      int& uses = usesOf_[phrase = phrase << 16 ^ (ids_[end - back] + 1)];
      if (back != 1) repeats_ += change * std::min({uses, uses + change, kUsesForOneLetter});
      uses += change;
    }
  }

  Tokens code_;
  std::vector<std::size_t> ids_;  // The same for equal tokens.
  std::map<std::string, Scopes> scopesOf_;
  std::map<std::string, std::vector<std::size_t>> placesOf_;
  std::unordered_map<std::uint64_t, int> usesOf_;
  std::map<int, std::set<std::string>> taken_;  // Placeholders, by scope.
  int repeats_ = 0;
};

// Spells the placeholders: the most used get the shortest names.
[[nodiscard]] inline Tokens withShortNames(Tokens code) {
  const std::set<std::string> taken(code.begin(), code.end());
  std::map<std::string, std::string> spellings;
  std::size_t rank = 0;
  for (const std::string& name : byUse(code, isPlaceholder)) {
    while (taken.count(shortName(rank)) > 0) ++rank;
    spellings[name] = shortName(rank++);
  }
  for (std::string& token : code) token = isPlaceholder(token) ? spellings[token] : token;
  return code;
}

}  // namespace antenas::packer
