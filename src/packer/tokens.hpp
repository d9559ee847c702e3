// Splits C++ source into tokens, and joins them again with the least white space.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace antenas {

// A name, a number, a literal, an operator, or a whole preprocessor line.
using Tokens = std::vector<std::string>;

// Drops comments and white space. Throws std::runtime_error at an unclosed comment or literal.
[[nodiscard]] Tokens tokenize(std::string_view source);

[[nodiscard]] std::string join(const Tokens& tokens);

// 1 for an opening brace or parenthesis, -1 for a closing one, else 0.
[[nodiscard]] int nesting(std::string_view token);

// An identifier or a keyword.
[[nodiscard]] bool isName(std::string_view token);

}  // namespace antenas
