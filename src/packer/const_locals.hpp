// Drops the `const` of a local variable, where nothing can tell.
//
// A program that compiles does not write to it. That leaves three ways to tell: a constant
// expression, a choice between overloads, and a question about its type.
#pragma once

#include <algorithm>
#include <cctype>
#include <map>
#include <regex>
#include <set>
#include <string>
#include <utility>

#include "packer/brackets.hpp"
#include "packer/standard.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

class ConstDropper {
 public:
  explicit ConstDropper(Tokens code) : code_(std::move(code)) {
    for (auto token = code_.cbegin(); token != code_.cend(); ++token) {
      if (isAmong(*token, {"struct", "using"}) && declaresPlainType(token))
        plainTypes_.insert(token[1]);
      if (isIdentifier(*token) && isDefinition(token)) {
        ++definitions_[*token];
        if (takesReference(token)) takingReferences_.insert(*token);
      }
      if (*token == "operator" && takesReference(token + 2)) hasPickyOperator_ = true;
    }
  }

  [[nodiscard]] Tokens run() {
    if (inspectsTypes(code_) || hasPickyOperator_) return code_;
    Tokens kept;
    Brackets brackets;
    auto functionEnd = code_.cbegin();
    for (auto token = code_.cbegin(); token != code_.cend(); ++token) {
      brackets.pass(*token);
      if (token > functionEnd && brackets.inFunction()) functionEnd = closing(token);
      if (*token == "const" && brackets.inFunction() && isNeedless(token, functionEnd)) continue;
      kept.push_back(*token);
      if (isAmong(*token, {"const", "constexpr", "enum", "template"})) noteConstants(token);
    }
    return kept;
  }

 private:
  // A number, or a struct of nothing but numbers: it has no function that its constness could pick.
  [[nodiscard]] bool isPlain(const std::string& type) const {
    return (isListed(type, kBuiltInTypes) && type != "auto") || plainTypes_.count(type) > 0;
  }

  [[nodiscard]] bool declaresPlainType(Place keyword) const {
    static const std::regex kAlias(R"(using \w+=std::u?int\d+_t;\n)");
    if (*keyword == "using")
      return std::regex_match(join({keyword, std::find(keyword, code_.end(), ";") + 1}), kAlias);
    if (keyword[2] != "{") return false;
    auto field = keyword + 3;
    while (isPlain(*field) && field[2] == ";") field += 3;
    return *field == "}";
  }

  [[nodiscard]] bool takesReference(Place start) const {
    const auto open = std::find(start, code_.end(), "(");
    if (open == code_.end()) return false;
    return std::any_of(open, closing(open), [](const std::string& token) {
      return isAmong(token, {"&", "&&", "*"});
    });
  }

  // Any name that such a declaration gives may be a constant.
  void noteConstants(Place keyword) {
    if (isAmong(*keyword, {"enum", "template"})) {
      constants_.insert(keyword, std::find(keyword, code_.cend(), *keyword == "enum" ? "}" : ">"));
      return;
    }
    if (keyword[-1] == ")") return;  // Of a method.
    for (auto token = keyword; !isAmong(*token, {";", ")", "}", "&", "*", ":"});
         token = closing(token) + 1) {
      if (isAmong(token[1], {"=", "{", "("})) constants_.insert(*token);
    }
  }

  // Whether the value that starts here reads a variable, and so is no constant expression.
  [[nodiscard]] bool varies(Place start) const {
    bool readsVariable = false;
    for (auto token = start; *token != ";"; ++token) {
      if (isAmong(*token, {"sizeof", "alignof", "noexcept"})) return false;
      const bool isVariable = isIdentifier(*token) && std::islower(token->front()) != 0 &&
                              !isAccess(token) && !isAmong(token[1], {"(", "::"});
      readsVariable = readsVariable || (isVariable && constants_.count(*token) == 0);
    }
    return readsVariable;
  }

  // Whether the variable, or a reference to it, could reach an overload or a decltype.
  [[nodiscard]] bool isExposed(Place name, Place end) const {
    for (auto token = name + 1; token < end; ++token) {
      const bool isOverloaded = takingReferences_.count(*token) > 0 && definitions_.at(*token) > 1;
      const bool bindsReference = *token == "auto" && isAmong(token[1], {"&", "&&", "*"});
      if (*token == "&" && token[1] == *name && isAmong(token[-1], {"(", ",", "=", "{"}))
        return true;
      if (!isOverloaded && !bindsReference && *token != "decltype") continue;
      const auto last = token[1] == "(" ? closing(token + 1) : std::find(token, end, ";");
      if (std::find(token, last, *name) != last) return true;
    }
    return false;
  }

  [[nodiscard]] bool isNeedless(Place keyword, Place functionEnd) const {
    if (keyword[-1] == "*")  // A pointer is as plain as a number.
      return keyword[2] == "=" && varies(keyword + 2) && !isExposed(keyword + 1, functionEnd);
    const bool startsStatement =
        isAmong(keyword[-1], {";", "{", "}"}) || (keyword[-1] == "(" && keyword[-2] == "for");
    const auto name = keyword + 2;
    if (!startsStatement || !isPlain(keyword[1]) || !isIdentifier(*name)) return false;
    const bool isLoopVariable = name[1] == ":";
    const bool declaresOne = isAmong(name[1], {"=", "{"}) && !hasSecondDeclarator(name);
    const bool mayBeConstant = !isLoopVariable && !(declaresOne && varies(name + 1));
    return !mayBeConstant && !isExposed(name, functionEnd);
  }

  [[nodiscard]] static bool hasSecondDeclarator(Place name) {
    auto token = name;
    while (!isAmong(*token, {";", ",", ")"})) token = closing(token) + 1;
    return *token != ";";
  }

  Tokens code_;
  std::set<std::string> plainTypes_;
  std::set<std::string> constants_;
  std::map<std::string, int> definitions_;  // By the name of a function.
  std::set<std::string> takingReferences_;
  bool hasPickyOperator_ = false;
};

}  // namespace antenas::packer
