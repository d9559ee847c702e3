// Splits C++ source into tokens, and joins them again with the least white space.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace antenas {

// A name, a number, a literal, an operator, or a whole preprocessor line.
using Tokens = std::vector<std::string>;
using Place = Tokens::const_iterator;

// A macro that the packer makes stays in tokens: the first of these, its name, its text, the
// second.
constexpr const char* kDefine = "#define";
constexpr const char* kEndOfDefine = "\n";

// g++ 10 crashes on a line of some thousands of characters.
constexpr std::size_t kLongestLine = 1000;

// Drops comments and white space. Throws std::runtime_error at an unclosed comment or literal.
[[nodiscard]] Tokens tokenize(std::string_view source);

// Breaks lines before they pass kLongestLine.
[[nodiscard]] std::string join(const Tokens& tokens);

[[nodiscard]] Tokens replaced(const Tokens& code,
                              const std::map<std::string, Tokens>& replacements);

// 1 for an opening brace or parenthesis, -1 for a closing one, else 0.
[[nodiscard]] int nesting(std::string_view token);

// Just past the bracket that closes the one at `opener`.
[[nodiscard]] Place pastCloser(Place opener, Place end);

[[nodiscard]] bool isNameCharacter(char character);

// An identifier or a keyword.
[[nodiscard]] bool isName(std::string_view token);

}  // namespace antenas
