// Splits C++ source into tokens, and joins them again with the least white space.
#pragma once

#include <algorithm>
#include <cctype>
#include <regex>
#include <string>
#include <string_view>
#include <vector>

namespace antenas::packer {

// Each is a name, a number, a literal, an operator, or a whole preprocessor line.
using Tokens = std::vector<std::string>;
using Place = Tokens::const_iterator;

// So many ";" stand before and after code that is rewritten, so that any token has neighbours.
constexpr int kMargin = 4;

// Not part of C++: it ends a line that must stay whole.
constexpr const char* kEndOfLine = "\n";

// g++ 10 crashes on a line of some thousands of characters.
constexpr std::size_t kLongestLine = 1000;

[[nodiscard]] inline bool isAmong(std::string_view token,
                                  std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), token) != words.end();
}

[[nodiscard]] inline bool startsWith(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

[[nodiscard]] inline bool isNameCharacter(unsigned char character) {
  return std::isalnum(character) != 0 || character == '_' || character > 127;
}

// An identifier or a keyword.
[[nodiscard]] inline bool isName(std::string_view token) {
  return (token[0] < '0' || token[0] > '9') &&
         std::all_of(token.begin(), token.end(), isNameCharacter);
}

[[nodiscard]] inline bool isDirective(const std::string& token) {
  return token.front() == '#';
}

// Even as part of a longer word, to be safe.
[[nodiscard]] inline bool isDirectiveWith(const std::string& token, const std::string& name) {
  return isDirective(token) && token.find(name) != std::string::npos;
}

// Whether the name is a member, or qualified.
[[nodiscard]] inline bool isAccess(Place name) {
  return isAmong(name[-1], {".", "->", "::"});
}

// Drops comments and white space.
[[nodiscard]] inline std::vector<std::string_view> split(std::string_view source) {
  static const std::regex kToken(
      R"(//.*|/\*[\s\S]*?\*/|\s)"                      // What is dropped.
      R"(|(#(?:[ \t]*(?!//)\S)*)"                      // A preprocessor line.
      R"(|\.?\d(?:[eEpP][-+]|[\w.'])*)"                // A number.
      R"(|\w*R"([^(]*)\([\s\S]*?\)\2")"                // A raw string.
      R"(|\w*(?:"(?:\\.|[^"])*"|'(?:\\.|[^'])+')\w*)"  // Any other literal.
      R"(|(?:\w|[^\0-\x7F])+)"                         // A name. The rest are operators.
      R"(|\[\[|\]\]|\.\.\.|\.\*|->\*?|::|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?|.))");
  std::vector<std::string_view> tokens;
  for (std::cregex_iterator match(source.data(), source.data() + source.size(), kToken), end;
       match != end; ++match) {
    if (match->length(1) > 0) tokens.emplace_back((*match)[1].first, match->length(1));
  }
  return tokens;
}

[[nodiscard]] inline Tokens tokenize(std::string_view source) {
  const std::vector<std::string_view> tokens = split(source);
  return {tokens.begin(), tokens.end()};
}

// A name straight before a literal could be its prefix, and one after it its suffix.
[[nodiscard]] inline bool isWordy(char end) {
  return isNameCharacter(end) || end == '"' || end == '\'';
}

[[nodiscard]] inline bool endsLine(const std::string& token) {
  return token == kEndOfLine || (isDirective(token) && token != "#define");
}

// Whether two tokens need a space between them.
[[nodiscard]] inline bool wouldFuse(const std::string& previous, const std::string& token) {
  if (isWordy(previous.back()) && isWordy(token[0])) return true;
  return tokenize(previous + token) != Tokens{previous, token} || previous + token[0] == "/*";
}

[[nodiscard]] inline std::string join(const Tokens& tokens) {
  std::string text;
  std::string line;
  const auto endLine = [&] {
    if (!line.empty()) text += line + '\n';
    line.clear();
  };
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    if (isDirective(*token) || line.size() + token->size() >= kLongestLine) endLine();
    // A parenthesis straight after a macro's name would give it parameters.
    const bool afterMacroName = token - tokens.begin() >= 2 && token[-2] == "#define";
    if (*token != kEndOfLine) {
      if (!line.empty() && (afterMacroName || wouldFuse(token[-1], *token))) line += ' ';
      line += *token;
    }
    if (endsLine(*token)) endLine();
  }
  endLine();
  return text;
}

}  // namespace antenas::packer
