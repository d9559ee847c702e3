// The packer does not parse C++, so the sources of the judge's program keep to three rules:
//  1. No #define, no macro with arguments, and no #include under an #if.
//  2. All members of a class stand within its braces: no base class, and no definition outside.
//  3. No class inside a function.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "packer/brackets.hpp"
#include "packer/standard.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// Throws std::runtime_error, with "PATH:LINE: what to do", at the first breach.
inline void checkRules(const std::string& path, std::string_view source) {
  const std::vector<std::string_view> tokens = split(source);
  Brackets brackets;
  int openIfs = 0;
  bool inValue = false;  // Past an "=", where Type::name() is a call.
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    const auto refuseIf = [&](bool isBreach, const char* advice) {
      if (!isBreach) return;
      const auto line = 1 + std::count(source.data(), token->data(), '\n');
      throw std::runtime_error(path + ":" + std::to_string(line) + ": " + advice);
    };
    openIfs += startsWith(*token, "#if") ? 1 : 0;
    openIfs -= startsWith(*token, "#endif") ? 1 : 0;
    inValue = *token == "=" || (inValue && !isAmong(*token, {";", "}"}));
    const bool isCall = token + 1 != tokens.end() && token[1] == "(";
    const bool isQualified = token - tokens.begin() > 1 && token[-1] == "::" && token[-2] != "gnu";
    const bool isMethod = isQualified && (isCall || isAmong(*token, {"~", "operator"}));

    refuseIf(startsWith(*token, "#define") || (isCall && mayBeMacro(*token)),
             "use a constant or a function in place of this macro");
    refuseIf(startsWith(*token, "#include") && openIfs > 0, "move this #include out of the #if");
    refuseIf(*token == ":" && brackets.inClassHeading(), "use a member in place of a base class");
    refuseIf(isMethod && !inValue && !brackets.inFunction(), "define this inside its class");
    refuseIf(*token == "{" && brackets.inClassHeading() && brackets.inFunction(),
             "move this class out of the function");
    brackets.pass(*token);
  }
}

}  // namespace antenas::packer
