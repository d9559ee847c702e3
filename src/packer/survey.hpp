// Finds what in a source depends on its spelling, and so limits what the packer may change.
#pragma once

#include <algorithm>
#include <optional>
#include <regex>
#include <set>
#include <string>

#include "packer/tokens.hpp"

namespace antenas::packer {

// Names something that rules out a step of the packing.
[[nodiscard]] inline std::string onLine(int line, const std::string& text) {
  return text + " on line " + std::to_string(line);
}

[[nodiscard]] inline bool matches(const std::string& text, const std::regex& pattern) {
  constexpr std::size_t kLongest = 200;  // std::regex takes stack for each character.
  return text.size() <= kLongest && std::regex_match(text, pattern);
}

// Capital and small letters, and no underscore. The standard library has only a few such names.
[[nodiscard]] inline bool isOwnName(const std::string& word) {
  static const std::regex kMixed("(?=.*[A-Z])(?=.*[a-z])[A-Za-z][A-Za-z0-9]*");
  static const std::regex kStandard(
      "Init|ECMAScript|(PRI|SCN)[bdiouxX].*|(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|January|"
      "February|March|April|May|June|July|August|September|October|November|December");
  return matches(word, kMixed) && !matches(word, kStandard);
}

// A macro of the standard library that quotes its arguments, or pastes something to them.
[[nodiscard]] inline bool libraryQuotesWith(const std::string& word) {
  static const std::regex kQuoting("assert|U?INT\\w+_C|__STRING|__CONCAT");
  return matches(word, kQuoting);
}

class Survey {
 public:
  // Throws Refusal.
  explicit Survey(const Tokens& tokens) : afterIncludes(tokens.begin()) {
    for (auto start = tokens.begin(); start != tokens.end();) {
      const auto end = endOfLine(start, tokens.end());
      std::for_each(start, end, [&](const Token& token) { lookAt(token); });
      if (startsDirective(*start) && end - start > 1) lookAtDirective(start, end);
      hasCode_ = hasCode_ || !startsDirective(*start);
      start = end;
    }
    if (openConditions_ > 0) throw Refusal(tokens.back().line, "an #endif is missing");
  }

  // Whether the arguments that follow this word must stay as they are written.
  [[nodiscard]] bool mayQuote(const std::string& word) const {
    return libraryQuotesWith(word) || (ownMacrosQuote_ && ownMacros_.count(word) > 0);
  }

  std::set<std::string> words;              // No short name may be one of these.
  std::set<std::string> wordsOfDirectives;  // These keep their spelling.
  Place afterIncludes;                      // Our macros go here, where they reach no header.
  std::optional<std::string> againstRenaming;
  std::optional<std::string> againstAnyChange;
  std::optional<std::string> lateInclude;  // The last one below code, which then gets no macros.

 private:
  // Of a literal, that is its suffix: a compiler may take it for a macro.
  [[nodiscard]] static std::string wordOf(const Token& token) {
    return token.text.substr(token.text.find_last_of("\"'") + 1);
  }

  void lookAt(const Token& token) {
    static const std::regex kSeesPlace(
        "__(LINE|FILE|FILE_NAME|BASE_FILE|TIMESTAMP)__|__builtin_(LINE|COLUMN|FILE|FILE_NAME)|"
        "(__builtin_)?source_location");
    static const std::regex kSeesNames(
        "typeid|__func__|__(PRETTY_)?FUNCTION__|__builtin_(FUNCTION|dump_struct)|extern|"
        "_*(asm|alias)_*|_Pragma");
    if (matches(token.text, kSeesPlace))
      throw Refusal(token.line, token.text + " would have another value when packed: remove it");
    if (token.text == "%:") throw Refusal(token.line, "write # in place of %:");
    if (matches(token.text, kSeesNames)) againstRenaming = onLine(token.line, token.text);
    words.insert(wordOf(token));
    if (wordOf(token) != token.text) wordsOfDirectives.insert(wordOf(token));
  }

  void lookAtDirective(Place start, Place end) {
    for (auto token = start; token != end; ++token) wordsOfDirectives.insert(token->text);
    const std::string& name = start[1].text;
    if (startsWith(name, "if")) ++openConditions_;
    if (name == "endif" && --openConditions_ < 0)
      throw Refusal(start->line, "this #endif has no #if");
    if (name == "define" && end - start > 2) lookAtMacro(start + 2, end);
    if (startsWith(name, "include")) lookAtHeader(start->line, asWritten(start + 2, end));
    if (hasNewInclude_ && openConditions_ == 0) {
      afterIncludes = end;
      hasNewInclude_ = false;
    }
  }

  void lookAtMacro(Place name, Place end) {
    ownMacros_.insert(name->text);
    int depth = 0;
    for (auto token = name + 1; token != end && depth >= 0; ++token) {
      if (token->text == "(") ++depth;
      if (token->text == ")") --depth;
      if (token->text == "#" || libraryQuotesWith(token->text)) ownMacrosQuote_ = true;
      // Pasting can make any name. After a comma it makes none.
      if (token->text == "##" && token[-1].text != ",")
        againstAnyChange = onLine(token->line, "##");
    }
    // Then nothing shows where the arguments of a macro start and end.
    if (depth != 0) againstAnyChange = onLine(name->line, "a macro with an unpaired parenthesis");
  }

  // Any other header may have macros of any kind, and names like ours.
  void lookAtHeader(int line, const std::string& header) {
    static const std::regex kKnown(
        R"(<[a-z_]+>|<ext/.*>|[<"](bits/(std|ext)c\+\+|assert|ctype|errno|float|inttypes|limits)"
        R"(|math|memory|std(bool|def|int|io|lib)|string|time|unistd|\w+intrin)\.h[>"]|"[a-z_]+")");
    hasNewInclude_ = true;
    if (hasCode_) lateInclude = onLine(line, "#include " + header);
    if (matches(header, kKnown)) return;
    if (startsWith(header, "\"") && openConditions_ == 0)
      throw Refusal(line, "the judge gets only one file: paste " + header + " into it");
    againstAnyChange = onLine(line, "#include " + header);
  }

  std::set<std::string> ownMacros_;
  bool ownMacrosQuote_ = false;
  int openConditions_ = 0;
  bool hasNewInclude_ = false;
  bool hasCode_ = false;
};

}  // namespace antenas::packer
