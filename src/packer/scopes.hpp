// Finds the names that a program declares, and which of them can meet and so must be spelled
// differently. A name that is in any doubt is not among them, and so keeps its spelling.
#pragma once

#include <algorithm>
#include <map>
#include <regex>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "packer/brackets.hpp"
#include "packer/standard.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// The top level is a scope, as are the members of each class there.
using Scopes = std::set<int>;
constexpr int kTopLevel = 0;

// By name: those that it meets.
using Rivals = std::map<std::string, std::set<std::string>>;

// A name where it stands.
struct Mention {
  Tokens::iterator name;
  int members;
  int function;
  bool inTemplateHeading;
  bool mayDeclareLocal;
};

class ScopeFinder {
 public:
  // `code` starts and ends with a ";", so that every other token has neighbours.
  explicit ScopeFinder(Tokens& code) : end_(code.end()) {
    for (auto token = code.begin() + 1; token + 1 != code.end(); ++token) read(token);
    for (const Mention& mention : mentions_)
      if (!isDeclaredFor(mention) || mayBeStandard(mention.name)) doubtful_.insert(*mention.name);
  }

  // Whether no namespace can change what a name means: the program declares all that it calls
  // without "std::", and each name at its top level gets a short one, which no library has.
  [[nodiscard]] bool isSelfContained() const {
    const auto isContained = [&](const Mention& mention) {
      const std::string& name = *mention.name;
      if (isAccess(mention.name) || doubtful_.count(name) == 0) return true;
      if (isAmong(name, {"main", "target", "flatten"}) || startsWith(name, "__")) return true;
      const bool isAtTopLevel = homes_.count(name) > 0 && homes_.at(name).count(kTopLevel) > 0;
      return isDeclaredFor(mention) && !isAtTopLevel;
    };
    return std::all_of(mentions_.begin(), mentions_.end(), isContained);
  }

  // Marks each own name with the scope that declares it, and returns them all.
  [[nodiscard]] Rivals markOwnNames() {
    std::vector<Mention> own;
    std::vector<Mention> hiding;  // Those that may start a name's life within a function.
    std::map<int, std::set<std::string>> namesIn;  // By scope.
    Rivals rivals;
    for (const Mention& mention : mentions_) {
      std::string& name = *mention.name;
      if (doubtful_.count(name) > 0) continue;
      const bool isLocal = !isAccess(mention.name) && !isShared(mention);
      const Scopes homes = isLocal ? Scopes{mention.function} : homesOf(mention);
      name += "__" + std::to_string(*homes.begin());
      rivals.try_emplace(name);
      if (isAccess(mention.name)) continue;
      own.push_back(mention);
      if (isLocal || mention.mayDeclareLocal || mention.inTemplateHeading)
        hiding.push_back(mention);
      if (isLocal) continue;
      for (const int home : homes) namesIn[home].insert(name);
      // A member would hide a top-level name from every function of its class.
      namesIn[mention.members].insert(name);
    }
    for (const auto& [scope, names] : namesIn) {
      for (const std::string& name : names) rivals[name].insert(names.begin(), names.end());
    }
    for (const Mention& declared : hiding) addMeetings(declared, own, rivals);
    return rivals;
  }

 private:
  // Members of one name in several classes are one name only if "." or the like may reach them.
  [[nodiscard]] Scopes homesOf(const Mention& mention) const {
    const Scopes& homes = homes_.at(*mention.name);
    const bool isPrivate = accessed_.count(*mention.name) == 0 && homes.count(kTopLevel) == 0;
    return isPrivate ? Scopes{mention.members} : homes;
  }

  // A local meets what is mentioned while it lives. Nothing may hide a template's parameter, used
  // there or not.
  void addMeetings(const Mention& declared, const std::vector<Mention>& own, Rivals& rivals) const {
    const auto end = endOfLife(declared.name);
    for (const Mention& other : own) {
      const bool isWithin =
          other.function == declared.function && declared.name < other.name && other.name < end;
      if (declared.inTemplateHeading ? other.members != declared.members : !isWithin) continue;
      rivals[*declared.name].insert(*other.name);
      rivals[*other.name].insert(*declared.name);
    }
  }

  // What is declared in parentheses may live on to the end of the bracket around those.
  [[nodiscard]] Place endOfLife(Place name) const {
    const auto endOfBracket = [&](Place token) {
      while (token != end_ && !isAmong(*token, {")", "}"})) token = closing(token) + 1;
      return token;
    };
    const auto end = endOfBracket(name);
    return end != end_ && *end == ")" ? endOfBracket(end + 1) : end;
  }

  [[nodiscard]] bool mayDeclareLocal(Place name) const {
    const bool mayBeInList =
        isAmong(name[-1], {",", "["}) && isAmong(name[1], {",", "]", "=", ";", "{", "("});
    return brackets_.inFunction() && (mayBeInList || isDeclaration(name));
  }

  void read(Tokens::iterator token) {
    if (isDirective(*token))
      for (const std::string& word : tokenize(token->substr(1))) doubtful_.insert(word);
    if (isIdentifier(*token) && !isQualifiedByLibrary(token)) note(token);
    brackets_.pass(*token);
    inTemplateHeading_ = *token == "template" || (inTemplateHeading_ && *token != ">");
    // A constructor goes on after its `member{...}`.
    const bool endsFunction = isAmong(*token, {"}", ";"}) && !isAmong(token[1], {",", "{"});
    if (!endsFunction || brackets_.inFunction()) return;
    function_ = ++lastScope_;
    if (!brackets_.inClass()) members_ = ++lastScope_;
  }

  void note(Tokens::iterator name) {
    mentions_.push_back({name, members_, function_, inTemplateHeading_, mayDeclareLocal(name)});
    if (isAccess(name)) accessed_.insert(*name);
    if (!isDeclaration(name)) return;
    if (namesType(name)) types_.insert(*name);
    // Outside any namespace, a function may overload one of C's.
    if (name[1] == "(" && brackets_.isEmpty()) doubtful_.insert(*name);
    if (brackets_.inFunction()) {
      locals_.insert({*name, function_});
    } else {
      homes_[*name].insert(brackets_.inClass() || inTemplateHeading_ ? members_ : kTopLevel);
    }
  }

  [[nodiscard]] bool namesType(Place name) const {
    return isAmong(name[-1], {"class", "enum", "typename", "using", "namespace"}) ||
           (brackets_.inClassHeading() && !brackets_.inFunction());
  }

  [[nodiscard]] bool isDeclaration(Place name) const {
    if (name[1] == "::") return false;
    if (namesType(name) || isIdentifier(name[-1])) return true;  // Two in a row: a type, then it.
    auto typeEnd = name - 1;
    while (isAmong(*typeEnd, {"*", "&", "&&", "const"})) --typeEnd;
    return endsType(typeEnd);
  }

  // As opposed to the left side of a product or a comparison.
  [[nodiscard]] bool endsType(Place token) const {
    for (int depth = 0; isAmong(*token, {">", ">>"}) || depth > 0; --token) {
      if (isAmong(*token, {";", "&&", "||"})) return false;
      if (isAmong(*token, {">", ">>"})) depth += static_cast<int>(token->size());
      if (*token == "<") --depth;
    }
    return isListed(*token, kBuiltInTypes) || types_.count(*token) > 0 ||
           isQualifiedByLibrary(token);
  }

  [[nodiscard]] static bool isQualifiedByLibrary(Place name) {
    while (name[-1] == "::") name -= 2;
    return isAmong(*name, {"std", "gnu"});
  }

  [[nodiscard]] static bool mayBeStandard(Place name) {
    if (name[-1] == "::" && !isName(name[-2])) return true;  // As in numeric_limits<int>::lowest.
    if (isListed(*name, kFields)) return isAccess(name);
    if (isListed(*name, kMembers)) return name[1] == "(" || isAmong(name[-1], {"::", "using"});
    static const std::regex kMacroOrReserved("[A-Z][A-Z_0-9]{2,}|_.*");
    return std::regex_match(*name, kMacroOrReserved);
  }

  // Whether the top level or its class declares it.
  [[nodiscard]] bool isShared(const Mention& mention) const {
    const auto found = homes_.find(*mention.name);
    return found != homes_.end() &&
           found->second.count(kTopLevel) + found->second.count(mention.members) > 0;
  }

  [[nodiscard]] bool isDeclaredFor(const Mention& mention) const {
    if (isAccess(mention.name)) return homes_.count(*mention.name) > 0;
    return isShared(mention) || locals_.count({*mention.name, mention.function}) > 0;
  }

  Place end_;
  Brackets brackets_;
  bool inTemplateHeading_ = false;
  int lastScope_ = kTopLevel;
  int members_ = ++lastScope_;
  int function_ = ++lastScope_;
  std::vector<Mention> mentions_;
  std::set<std::string> types_;
  std::set<std::string> accessed_;
  std::map<std::string, Scopes> homes_;           // Where it is declared, outside functions.
  std::set<std::pair<std::string, int>> locals_;  // A name, and a function that declares it.
  std::set<std::string> doubtful_;
};

}  // namespace antenas::packer
