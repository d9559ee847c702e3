#include "packer/names.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "packer/standard.hpp"

namespace antenas {
namespace {

constexpr std::string_view kPlaceholderPrefix = "_P";

// Two names may share a spelling if they have no scope in common. The top level is a scope, as are
// the members of each struct there, and each function.
using Scopes = std::set<int>;
using ScopesByName = std::map<std::string, Scopes>;
constexpr int kTopLevel = 0;

// A declaration at the top level, with the scopes that lie in it.
class Declaration {
 public:
  Declaration(ScopesByName& scopes, int& lastScope) : scopes_(scopes), lastScope_(lastScope) {}

  // Takes the tokens up to the declaration's end, and returns the place after it.
  Place read(Place token, Place end) {
    for (std::string previous; token != end; previous = *token++) {
      const bool isMember = previous == "." || previous == "->" || previous == "::";
      if (isOwnName(*token) && !isMember) note(*token);
      if (passEnds(*token)) return ++token;
    }
    return end;
  }

 private:
  void note(const std::string& name) {
    Scopes& scopes = scopes_[name];
    scopes.insert(function_);
    if (isStruct_.empty()) {
      scopes.insert(kTopLevel);
      heading_.push_back(name);
    }
    // A member would hide a top-level name from every function of its struct.
    if (isOutsideFunctions() || scopes.count(kTopLevel) > 0) scopes.insert(members_);
  }

  bool passEnds(const std::string& token) {
    if (nesting(token) > 0) isStruct_.push_back(std::exchange(sawStruct_, false));
    if (nesting(token) < 0) isStruct_.pop_back();
    sawStruct_ = sawStruct_ || token == "struct";
    if ((token != "}" && token != ";") || !isOutsideFunctions()) return false;
    // Nothing may take the name of its struct or of a template parameter, used there or not.
    function_ = ++lastScope_;
    for (const std::string& name : heading_) scopes_[name].insert(function_);
    return isStruct_.empty();
  }

  [[nodiscard]] bool isOutsideFunctions() const {
    return std::find(isStruct_.begin(), isStruct_.end(), false) == isStruct_.end();
  }

  ScopesByName& scopes_;
  int& lastScope_;
  int members_ = ++lastScope_;
  int function_ = ++lastScope_;
  Tokens heading_;
  std::vector<bool> isStruct_;  // For each bracket that is open.
  bool sawStruct_ = false;
};

ScopesByName scopesOfNames(const Tokens& code) {
  ScopesByName scopes;
  int lastScope = kTopLevel;
  for (auto token = code.begin(); token != code.end();) {
    token = Declaration(scopes, lastScope).read(token, code.end());
  }
  return scopes;
}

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

// a, b, ... Z, then Aa, Ab, ...: with a capital first, none is a keyword or a name in the C
// library.
std::string shortName(std::size_t rank) {
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  constexpr std::size_t kFirstCapital = kLetters.size() / 2;
  if (rank < kLetters.size()) return {kLetters[rank]};
  return {kLetters.at(kFirstCapital + rank / kLetters.size() - 1),
          kLetters[rank % kLetters.size()]};
}

}  // namespace

std::string placeholder(int number) {
  return std::string(kPlaceholderPrefix) + std::to_string(number);
}

bool isPlaceholder(const std::string& token) {
  return token.rfind(kPlaceholderPrefix, 0) == 0;
}

Tokens withPlaceholders(const Tokens& code) {
  ScopesByName scopesOf = scopesOfNames(code);
  Tokens names;
  std::copy_if(code.begin(), code.end(), std::back_inserter(names), isOwnName);

  std::map<int, Scopes> takenIn;
  std::map<std::string, Tokens> replacements;
  for (const std::string& name : byUse(names)) {
    const Scopes& scopes = scopesOf[name];
    int number = 0;
    const auto isTaken = [&](int scope) { return takenIn[number].count(scope) > 0; };
    while (std::any_of(scopes.begin(), scopes.end(), isTaken)) ++number;
    takenIn[number].insert(scopes.begin(), scopes.end());
    replacements[name] = {placeholder(number)};
  }
  return replaced(code, replacements);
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
