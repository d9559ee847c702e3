#include "packer/tokens.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <stdexcept>

#include "city/characters.hpp"

namespace antenas {
namespace {

using std::size_t;
using std::string_view;

bool startsWith(string_view text, string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

size_t endOf(string_view closer, string_view text, size_t from) {
  const size_t found = text.find(closer, from);
  if (found == string_view::npos) throw std::runtime_error("no closing " + std::string(closer));
  return found + closer.size();
}

size_t endOfLiteral(string_view text, size_t quote) {
  if (quote > 0 && text[quote - 1] == 'R') {
    const string_view delimiter = text.substr(quote + 1, endOf("(", text, quote) - quote - 2);
    return endOf(")" + std::string(delimiter) + '"', text, quote);
  }
  for (size_t index = quote + 1; index < text.size(); index += text[index] == '\\' ? 2 : 1) {
    if (text[index] == text[quote]) return index + 1;
  }
  throw std::runtime_error("an unclosed literal");
}

size_t endOfNumber(string_view text) {
  size_t end = 1;
  for (; end < text.size(); ++end) {
    const char next = text[end];
    const bool afterExponent = string_view("eEpP").find(text[end - 1]) != string_view::npos;
    const bool isSign = afterExponent && (next == '+' || next == '-');
    if (!isNameCharacter(next) && next != '.' && next != '\'' && !isSign) break;
  }
  return end;
}

// The length of the token or comment that `text` starts with.
size_t firstLength(string_view text) {
  // With the brackets of an attribute, as Clang warns if a macro splits them.
  constexpr std::array<string_view, 25> kLongOperators = {
      "<<=", ">>=", "...", "::", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=",
      "&&",  "||",  "+=",  "-=", "*=", "/=", "%=", "&=", "|=", "^=", "[[", "]]"};
  if (startsWith(text, "//")) return std::min(text.find('\n'), text.size());
  if (startsWith(text, "/*")) return endOf("*/", text, 2);
  if (text[0] == '#') {
    const string_view line = text.substr(0, std::min(text.find('\n'), text.find("//")));
    return line.find_last_not_of(" \r") + 1;
  }
  if (isDigit(text[0]) || (text[0] == '.' && text.size() > 1 && isDigit(text[1])))
    return endOfNumber(text);

  const size_t name = std::find_if_not(text.begin(), text.end(), isNameCharacter) - text.begin();
  if (name < text.size() && (text[name] == '"' || text[name] == '\''))
    return endOfLiteral(text, name);
  if (name > 0) return name;
  for (const string_view symbol : kLongOperators) {
    if (startsWith(text, symbol)) return symbol.size();
  }
  return 1;
}

bool wouldFuse(const std::string& previous, const std::string& token) {
  if (previous.empty()) return false;
  // A name straight before a literal could be its prefix, and one after it its suffix.
  const auto isWordy = [](char edge) {
    return isNameCharacter(edge) || edge == '"' || edge == '\'';
  };
  if (isWordy(previous.back()) && isWordy(token[0])) return true;
  if (previous == "/" && (token[0] == '*' || token[0] == '/')) return true;
  return firstLength(previous + token) > previous.size();
}

}  // namespace

Tokens tokenize(string_view source) {
  Tokens tokens;
  while (!source.empty()) {
    const string_view token = source.substr(0, firstLength(source));
    source.remove_prefix(token.size());
    const bool isSpace = std::isspace(static_cast<unsigned char>(token[0])) != 0;
    if (!isSpace && !startsWith(token, "//") && !startsWith(token, "/*"))
      tokens.emplace_back(token);
  }
  return tokens;
}

std::string join(const Tokens& tokens) {
  std::string text;
  std::string line;
  std::string previous;
  const auto endLine = [&] {
    if (!line.empty()) text += line + '\n';
    line.clear();
    previous.clear();
  };
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    const bool isDirective = token->front() == '#';
    const bool isFull = line.size() + 1 + token->size() > kLongestLine;
    if (isFull && line[0] == '#') throw std::runtime_error("a macro is too long for a line");
    if (isDirective || isFull || *token == kEndOfDefine) endLine();
    if (*token == kDefine) {
      line = *token + ' ' + token[1] + ' ';
      ++token;
    } else if (*token != kEndOfDefine) {
      line += (wouldFuse(previous, *token) ? " " : "") + *token;
      previous = *token;
      if (isDirective) endLine();
    }
  }
  endLine();
  return text;
}

Tokens replaced(const Tokens& code, const std::map<std::string, Tokens>& replacements) {
  Tokens result;
  for (const std::string& token : code) {
    const auto found = replacements.find(token);
    const Tokens pieces = found == replacements.end() ? Tokens{token} : found->second;
    result.insert(result.end(), pieces.begin(), pieces.end());
  }
  return result;
}

int nesting(string_view token) {
  if (token == "{" || token == "(") return 1;
  return token == "}" || token == ")" ? -1 : 0;
}

Place pastCloser(Place opener, Place end) {
  int depth = 0;
  do {
    depth += nesting(*opener++);
  } while (depth > 0 && opener != end);
  return opener;
}

bool isNameCharacter(char character) {
  return std::isalnum(static_cast<unsigned char>(character)) != 0 || character == '_';
}

bool isName(string_view token) {
  return !isDigit(token[0]) && std::all_of(token.begin(), token.end(), isNameCharacter);
}

}  // namespace antenas
