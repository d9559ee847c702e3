// The packer does not parse C++, so the judge's sources keep to the rules in src/README.md.
#pragma once

#include <algorithm>
#include <regex>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "packer/brackets.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

[[noreturn]] inline void refuse(const std::string& path, std::string_view source,
                                std::string_view token, const char* advice) {
  const auto line = 1 + std::count(source.data(), token.data(), '\n');
  throw std::runtime_error(path + ":" + std::to_string(line) + ": " + advice);
}

// Every later step finds its way by the brackets.
inline void checkBrackets(const std::string& path, std::string_view source) {
  const std::vector<std::string_view> tokens = split(source);
  Brackets brackets;
  for (const std::string_view token : tokens) {
    if (isAmong(token, {")", "}"}) && brackets.isEmpty())
      refuse(path, source, token, "open this bracket, or drop it");
    brackets.pass(token);
  }
  if (!brackets.isEmpty()) refuse(path, source, tokens.back(), "close all brackets by here");
}

// Throws std::runtime_error, with "PATH:LINE: what to do", at the first breach.
inline void checkRules(const std::string& path, std::string_view source, bool isMain) {
  checkBrackets(path, source);
  static const std::regex kMacro(R"(#\s*define.*|assert|offsetof|setjmp|va_arg|U?INT\w+_C)");
  static const std::regex kSpelling(R"(typeid|__(LINE|func|\w*FUNCTION)__|.*\n[\s\S]*)");
  const std::vector<std::string_view> tokens = split(source);
  Brackets brackets;
  int openIfs = 0;
  bool inValue = false;     // Past an "=", where Type::name() is a call.
  bool inOpening = isMain;  // What stands above the main file's first include stays on top.
  bool hasPragma = false;
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    const auto refuseIf = [&](bool isBreach, const char* advice) {
      if (isBreach) refuse(path, source, *token, advice);
    };
    const auto before = [&](int back) { return token - tokens.begin() < back ? "" : token[-back]; };
    const std::string text(*token);
    const bool isInclude = startsWith(*token, "#include");
    if (startsWith(*token, "#if")) ++openIfs;
    if (startsWith(*token, "#endif")) --openIfs;
    inValue = *token == "=" || (inValue && !isAmong(*token, {";", "}"}));
    inOpening = inOpening && !isInclude;
    hasPragma |= !inOpening && startsWith(*token, "#pragma") && *token != "#pragma once";
    const bool isCall = token + 1 != tokens.end() && token[1] == "(";
    const bool isQualified =
        before(1) == "::" && !isAmong(before(2), {"gnu", "std"}) && before(3) != "<";
    const bool isMethod = isQualified && (isCall || isAmong(*token, {"~", "operator"}));

    refuseIf(std::regex_match(text, kMacro), "use a constant or a function in place of this macro");
    refuseIf(std::regex_match(text, kSpelling), "use a plain string, which packing keeps");
    refuseIf(isInclude && openIfs > 0, "move this #include out of the #if");
    refuseIf(isInclude && hasPragma, "move the #pragma above this to the top of the main file");
    refuseIf(*token == ":" && brackets.inClassHeading(), "use a member in place of a base class");
    refuseIf(isMethod && !inValue && brackets.inNamespace(), "define this inside its class");
    refuseIf(*token == "{" && brackets.inClassHeading() && brackets.inFunction(),
             "move this class out of the function");
    brackets.pass(*token);
  }
}

}  // namespace antenas::packer
