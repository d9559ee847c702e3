#include "packer/scopes.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "packer/standard.hpp"

namespace antenas {
namespace {

constexpr int kTopLevel = 0;

// A declaration at the top level, with the scopes that lie in it.
class Declaration {
 public:
  Declaration(ScopedCode& program, int& lastScope) : program_(program), lastScope_(lastScope) {}

  // Takes the tokens up to the declaration's end, and returns the place after it.
  Tokens::iterator read(Tokens::iterator token) {
    bool hasEnded = false;
    for (std::string previous; token != program_.code.end() && !hasEnded; previous = *token++) {
      const bool isMember = previous == "." || previous == "->" || previous == "::";
      if (isOwnName(*token)) note(*token, isMember);
      hasEnded = passEnds(*token, token + 1 == program_.code.end() ? "" : token[1]);
    }
    // Only now, as a function may use a member above its definition.
    for (const auto& [name, function] : usesInFunctions_) resolve(*name, function);
    return token;
  }

 private:
  void note(std::string& name, bool isMember) {
    if (isMember) {
      program_.scopes.try_emplace(name);
    } else if (isOutsideFunctions()) {
      program_.scopes[name].insert({members_, function_});
      if (!isStruct_.empty()) return;
      program_.scopes[name].insert(kTopLevel);
      heading_.push_back(name);
    } else {
      usesInFunctions_.emplace_back(&name, function_);
    }
  }

  void resolve(std::string& name, int function) {
    const auto found = program_.scopes.find(name);
    if (found != program_.scopes.end() &&
        found->second.count(kTopLevel) + found->second.count(members_) > 0) {
      // A member would hide a top-level name from every function of its struct.
      found->second.insert({members_, function});
    } else {
      name += "_in" + std::to_string(function);
      program_.scopes[name].insert(function);
    }
  }

  bool passEnds(const std::string& token, const std::string& next) {
    if (nesting(token) > 0) isStruct_.push_back(token == "{" && std::exchange(sawStruct_, false));
    if (nesting(token) < 0) isStruct_.pop_back();
    sawStruct_ = sawStruct_ || token == "struct";
    if ((token != "}" && token != ";") || !isOutsideFunctions()) return false;
    if (next == "," || next == "{") return false;  // A constructor's `member{...}`.
    // Nothing may take the name of its struct or of a template parameter, used there or not.
    function_ = ++lastScope_;
    for (const std::string& name : heading_) program_.scopes[name].insert(function_);
    return isStruct_.empty();
  }

  [[nodiscard]] bool isOutsideFunctions() const {
    return std::find(isStruct_.begin(), isStruct_.end(), false) == isStruct_.end();
  }

  ScopedCode& program_;
  int& lastScope_;
  int members_ = ++lastScope_;
  int function_ = ++lastScope_;
  Tokens heading_;
  std::vector<std::pair<std::string*, int>> usesInFunctions_;
  std::vector<bool> isStruct_;  // For each bracket that is open.
  bool sawStruct_ = false;
};

}  // namespace

ScopedCode findScopes(Tokens code) {
  ScopedCode program{std::move(code), {}};
  int lastScope = kTopLevel;
  for (auto token = program.code.begin(); token != program.code.end();) {
    token = Declaration(program, lastScope).read(token);
  }
  return program;
}

}  // namespace antenas
