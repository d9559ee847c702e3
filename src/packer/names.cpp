#include "packer/names.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <iterator>
#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "packer/scopes.hpp"
#include "packer/standard.hpp"

namespace antenas {
namespace {

constexpr std::string_view kPlaceholderPrefix = "_P";

// Each once, the most used first.
Tokens byUse(const Tokens& names) {
  std::map<std::string, int> uses;
  Tokens ranking;
  for (const std::string& name : names) {
    if (uses[name]++ == 0) ranking.push_back(name);
  }
  std::stable_sort(ranking.begin(), ranking.end(),
                   [&](const auto& one, const auto& other) { return uses[one] > uses[other]; });
  return ranking;
}

// a, b, ... Z, _, then Aa, Ab, ...: with a capital first, none is a keyword or a name in the C
// library.
std::string shortName(std::size_t rank) {
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";
  constexpr std::size_t kFirstCapital = kLetters.find('A');
  if (rank < kLetters.size()) return {kLetters[rank]};
  return {kLetters.at(kFirstCapital + rank / kLetters.size() - 1),
          kLetters[rank % kLetters.size()]};
}

// Gives each name a number that no name in its scopes has. Of those, it takes the one that makes
// the most phrases repeat, which the macros then turn into savings.
class Numbering {
 public:
  explicit Numbering(const ScopedCode& program) : scopesOf_(program.scopes) {
    std::map<std::string, int> symbolOf;
    symbols_.resize(kPhraseLength);
    for (const std::string& token : program.code) {
      if (isOwnName(token)) placesOf_[token].push_back(static_cast<int>(symbols_.size()));
      symbols_.push_back(
          symbolOf.try_emplace(token, -static_cast<int>(symbols_.size())).first->second);
    }
    symbols_.resize(symbols_.size() + kPhraseLength);
    for (std::size_t start = 0; start + kPhraseLength <= symbols_.size(); ++start) count(start, 1);
  }

  int choose(const std::string& name) {
    const Scopes& scopes = scopesOf_.at(name);
    const int former = symbols_[placesOf_[name][0]];
    for (const int scope : scopes) taken_.erase({former, scope});

    std::pair<int, int> best{INT_MAX, 0};
    for (int number = 0, tries = 0; tries < kTries; ++number) {
      const auto isTaken = [&](int scope) { return taken_.count({number, scope}) > 0; };
      if (std::any_of(scopes.begin(), scopes.end(), isTaken)) continue;
      ++tries;
      rename(name, number);
      // A low number is worth a little, as it leaves more letters for the macros.
      const int cost = static_cast<int>(placesOf_[name].size()) * number - kRepeatValue * repeats_;
      best = std::min(best, {cost, number});
    }
    rename(name, best.second);
    for (const int scope : scopes) taken_.insert({best.second, scope});
    return best.second;
  }

 private:
  static constexpr int kPhraseLength = 3;
  static constexpr int kTries = 16;
  static constexpr int kRepeatValue = 16;
  static constexpr int kMostRepeats = 30;

  void rename(const std::string& name, int number) {
    for (const int place : placesOf_[name]) {
      for (int start = place - kPhraseLength + 1; start <= place; ++start) count(start, -1);
      symbols_[place] = number;
      for (int start = place - kPhraseLength + 1; start <= place; ++start) count(start, 1);
    }
  }

  void count(std::size_t start, int change) {
    std::array<int, kPhraseLength> phrase{};
    std::copy_n(&symbols_[start], kPhraseLength, phrase.begin());
    int& uses = usesOf_[phrase];
    repeats_ += change * std::min({uses, uses + change, kMostRepeats});
    uses += change;
  }

  const std::map<std::string, Scopes>& scopesOf_;
  std::map<std::string, std::vector<int>> placesOf_;
  std::vector<int> symbols_;  // By token: a name's number once chosen, and else below 0.
  std::map<std::array<int, kPhraseLength>, int> usesOf_;
  std::set<std::pair<int, int>> taken_;  // A number, and a scope.
  int repeats_ = 0;                      // Pairs of equal phrases.
};

}  // namespace

std::string placeholder(int number) {
  return std::string(kPlaceholderPrefix) + std::to_string(number);
}

bool isPlaceholder(const std::string& token) {
  return token.rfind(kPlaceholderPrefix, 0) == 0;
}

Tokens withPlaceholders(const Tokens& code) {
  const ScopedCode program = findScopes(code);
  Tokens names;
  std::copy_if(program.code.begin(), program.code.end(), std::back_inserter(names), isOwnName);
  names = byUse(names);

  constexpr int kRounds = 5;  // Each choice changes what is best for the others.
  Numbering numbering(program);
  std::map<std::string, Tokens> replacements;
  for (int round = 0; round < kRounds; ++round) {
    for (const std::string& name : names)
      replacements[name] = {placeholder(numbering.choose(name))};
  }
  return replaced(program.code, replacements);
}

Tokens withShortNames(const Tokens& code) {
  Tokens placeholders;
  std::copy_if(code.begin(), code.end(), std::back_inserter(placeholders), isPlaceholder);
  std::map<std::string, Tokens> spellings;
  for (const std::string& name : byUse(placeholders)) {
    spellings.insert({name, {shortName(spellings.size())}});
  }
  return replaced(code, spellings);
}

}  // namespace antenas
