// Gives a program's own names one or two letters each.
#pragma once

#include <algorithm>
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
  Tokens ranking;
  for (const std::string& token : code) {
    if (passes(token) && uses[token]++ == 0) ranking.push_back(token);
  }
  std::sort(ranking.begin(), ranking.end(), [&](const auto& one, const auto& other) {
    return std::pair(uses[one], other) > std::pair(uses[other], one);
  });
  return ranking;
}

// a, b, ... Z, _, then Aa, Ab, ...: with a capital first, none is a keyword or a name in the C
// library.
[[nodiscard]] inline std::string shortName(std::size_t rank) {
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";
  constexpr std::size_t kFirstCapital = kLetters.find('A');
  if (rank < kLetters.size()) return {kLetters[rank]};
  return {kLetters.at(kFirstCapital + rank / kLetters.size() - 1),
          kLetters[rank % kLetters.size()]};
}

// Gives each own name a placeholder that no name in its scopes has. Of those, it takes the one that
// makes the most phrases of three tokens repeat, which the macros then turn into savings.
class Numbering {
 public:
  explicit Numbering(Tokens code) : code_(std::move(code)) {
    code_.insert(code_.begin(), kMargin, ";");
    code_.insert(code_.end(), kMargin, ";");
    scopesOf_ = ScopeFinder(code_).markOwnNames();
    for (std::size_t place = 0; place < code_.size(); ++place) {
      placesOf_[code_[place]].push_back(place);
      if (place >= kMargin) countPhraseEndingAt(place, 1);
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
  static constexpr std::size_t kMargin = 2;  // So that every token has its phrases.
  static constexpr int kRounds = 3;          // Each choice changes what is best for the others.
  static constexpr int kTries = 8;

  void choose(const Scopes& scopes, const std::vector<std::size_t>& places) {
    for (const int scope : scopes) taken_.erase({code_[places[0]], scope});
    std::map<int, int> numberByCost;
    for (int number = 0, tries = 0; tries < kTries; ++number) {
      const auto isTaken = [&](int scope) {
        return taken_.count({placeholder(number), scope}) > 0;
      };
      if (std::any_of(scopes.begin(), scopes.end(), isTaken)) continue;
      ++tries;
      rename(places, number);
      numberByCost.emplace(-repeats_, number);
    }
    rename(places, numberByCost.begin()->second);
    for (const int scope : scopes) taken_.insert({code_[places[0]], scope});
  }

  void rename(const std::vector<std::size_t>& places, int number) {
    for (const std::size_t place : places) {
      for (const std::size_t end : {place, place + 1, place + 2}) countPhraseEndingAt(end, -1);
      code_[place] = placeholder(number);
      for (const std::size_t end : {place, place + 1, place + 2}) countPhraseEndingAt(end, 1);
    }
  }

  void countPhraseEndingAt(std::size_t end, int change) {
    int& uses = usesOf_[code_[end - 2] + code_[end - 1] + code_[end]];
    repeats_ += change * std::min(uses, uses + change);
    uses += change;
  }

  Tokens code_;
  std::map<std::string, Scopes> scopesOf_;
  std::map<std::string, std::vector<std::size_t>> placesOf_;
  std::unordered_map<std::string, int> usesOf_;
  std::set<std::pair<std::string, int>> taken_;  // A placeholder, and a scope.
  int repeats_ = 0;                              // Pairs of equal phrases.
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
  for (std::string& token : code) {
    if (isPlaceholder(token)) token = spellings[token];
  }
  return code;
}

}  // namespace antenas::packer
