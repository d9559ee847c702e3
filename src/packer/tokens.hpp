// Splits a source into tokens as the preprocessor does, without asking what any of them means.
#pragma once

#include <algorithm>
#include <cctype>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace antenas::packer {

// Something in the source that the packer cannot keep.
struct Refusal : std::runtime_error {
  Refusal(int where, const std::string& cause) : std::runtime_error(cause), line(where) {}

  int line;
};

struct Token {
  std::string text;
  int line;
  bool startsLine;
  bool followsSpace;  // A comment counts as one.
};

using Tokens = std::vector<Token>;
using Place = Tokens::const_iterator;

constexpr std::size_t kUnclosed = std::string_view::npos;

[[nodiscard]] inline bool isAmong(std::string_view text,
                                  std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), text) != words.end();
}

[[nodiscard]] inline bool startsWith(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

[[nodiscard]] inline bool isNameCharacter(unsigned char byte) {
  return std::isalnum(byte) != 0 || byte == '_' || byte == '$' || byte == '\\' || byte > 127;
}

[[nodiscard]] inline std::size_t endOfName(std::string_view text, std::size_t start) {
  return std::find_if_not(text.begin() + start, text.end(), isNameCharacter) - text.begin();
}

// Like 1'000, 0x1p-3 or 800ms.
[[nodiscard]] inline std::size_t endOfNumber(std::string_view text) {
  std::size_t end = 1;
  for (; end < text.size(); ++end) {
    const std::string_view next = text.substr(end, 1);
    const bool isSign = isAmong(next, {"+", "-"}) &&  //
                        isAmong(text.substr(end - 1, 1), {"e", "E", "p", "P"});
    const bool isSeparator = next == "'" && endOfName(text, end + 1) > end + 1;
    if (!isNameCharacter(text[end]) && next != "." && !isSign && !isSeparator) break;
  }
  return end;
}

// `quote` is the place of the opening one. A name right after the literal belongs to it.
[[nodiscard]] inline std::size_t endOfLiteral(std::string_view text, std::size_t quote) {
  if (quote > 0 && text.substr(quote - 1, 2) == "R\"") {
    const std::string tag(text.substr(quote + 1, text.find('(', quote) - quote - 1));
    const std::size_t closing = text.find(')' + tag + '"', quote);
    return closing == kUnclosed ? kUnclosed : endOfName(text, closing + tag.size() + 2);
  }
  for (std::size_t end = quote + 1; end < text.size() && text[end] != '\n'; ++end) {
    if (text[end] == text[quote]) return endOfName(text, end + 1);
    if (text[end] == '\\') ++end;
  }
  return kUnclosed;
}

// The length of the token, comment or space that `text` starts with.
[[nodiscard]] inline std::size_t firstLength(std::string_view text) {
  if (startsWith(text, "//")) return std::min(text.find('\n'), text.size());
  if (startsWith(text, "/*")) {
    const std::size_t closing = text.find("*/", 2);
    return closing == kUnclosed ? kUnclosed : closing + 2;
  }
  const std::size_t digit = startsWith(text, ".") ? 1 : 0;
  if (text.substr(digit, 1).find_first_of("0123456789") == 0) return endOfNumber(text);

  const std::size_t name = endOfName(text, 0);
  if (isAmong(text.substr(name, 1), {"\"", "'"}) &&
      isAmong(text.substr(0, name), {"", "u8", "u", "U", "L", "R", "u8R", "uR", "UR", "LR"}))
    return endOfLiteral(text, name);
  if (name > 0) return name;

  // In vector<::Name>, "<:" is not the old spelling of a bracket.
  if (startsWith(text, "<::") && !isAmong(text.substr(3, 1), {":", ">"})) return 1;
  for (const std::string_view longest :
       {"<<=", ">>=", "<=>", "->*", "...", "::", "->", ".*", "++", "--", "<<",
        ">>",  "<=",  ">=",  "==",  "!=",  "&&", "||", "+=", "-=", "*=", "/=",
        "%=",  "&=",  "|=",  "^=",  "##",  "<:", ":>", "<%", "%>", "%:"}) {
    if (startsWith(text, longest)) return longest.size();
  }
  return 1;
}

// A source with LF line ends, in which a line that ends in a backslash is joined to the next.
struct JoinedLines {
  explicit JoinedLines(std::string_view source) {
    if (startsWith(source, "\xEF\xBB\xBF")) source.remove_prefix(3);
    for (int line = 1; !source.empty(); ++line) {
      const std::string_view content = source.substr(0, source.find_first_of("\r\n"));
      if (content.find('\0') != std::string_view::npos)
        throw Refusal(line, "a zero byte: save the source as UTF-8, not UTF-16");
      const std::size_t last = content.find_last_not_of(" \t");
      const bool goesOn = last != std::string_view::npos && content[last] == '\\';
      text += goesOn ? std::string(content.substr(0, last)) : std::string(content) + '\n';
      lineOf.resize(text.size(), line);
      source.remove_prefix(content.size());
      if (!source.empty()) source.remove_prefix(startsWith(source, "\r\n") ? 2 : 1);
    }
  }

  std::string text;
  std::vector<int> lineOf;  // By byte of `text`.
};

[[nodiscard]] inline Tokens tokenize(std::string_view source) {
  const auto [text, lineOf] = JoinedLines(source);
  Tokens tokens;
  bool startsLine = true;
  bool followsSpace = false;
  bool isInDirective = false;
  for (std::size_t start = 0, length = 0; start < text.size(); start += length) {
    const std::string_view rest = std::string_view(text).substr(start);
    const int line = lineOf[start];
    length = firstLength(rest);
    // As in "#error Don't".
    if (length == kUnclosed && isInDirective && rest[0] == '\'') length = rest.find('\n');
    if (length == kUnclosed) throw Refusal(line, "this quote or comment is never closed");

    const std::string_view token = rest.substr(0, length);
    if (std::isspace(static_cast<unsigned char>(token[0])) != 0 || startsWith(token, "//") ||
        startsWith(token, "/*")) {
      followsSpace = true;
      startsLine = startsLine || token == "\n";
      continue;
    }
    if (token.find("R\"") < token.find('"') &&
        lineOf[start + length - 1] - line != std::count(token.begin(), token.end(), '\n'))
      throw Refusal(line, "a line of this raw string ends in a backslash: use a plain string");
    if (startsLine) isInDirective = token == "#";
    tokens.push_back({std::string(token), line, startsLine, followsSpace});
    startsLine = followsSpace = false;
  }
  return tokens;
}

[[nodiscard]] inline bool startsDirective(const Token& token) {
  return token.startsLine && token.text == "#";
}

[[nodiscard]] inline Place endOfLine(Place start, Place end) {
  return std::find_if(start + 1, end, [](const Token& token) { return token.startsLine; });
}

// With one space or line end wherever the source has any.
[[nodiscard]] inline std::string asWritten(Place start, Place end) {
  std::string text;
  for (auto token = start; token != end; ++token) {
    if (token != start && token->followsSpace) text += token->startsLine ? '\n' : ' ';
    text += token->text;
  }
  return text;
}

}  // namespace antenas::packer
