#include "packer/unused.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "city/characters.hpp"
#include "packer/standard.hpp"

namespace antenas {
namespace {

// Just past the definition of the function with this name, if it is defined here.
std::optional<Place> pastDefinition(Place name, const Tokens& code) {
  if (!isOwnName(*name) || name + 1 == code.end() || name[1] != "(") return std::nullopt;
  auto body = pastCloser(name + 1, code.end());
  if (body != code.end() && *body == "const") ++body;
  if (body == code.end() || *body != "{") return std::nullopt;
  return pastCloser(body, code.end());
}

// The same for a struct.
std::optional<Place> pastStruct(Place name, const Tokens& code) {
  if (name == code.begin() || name[-1] != "struct" || name + 1 == code.end() || name[1] != "{")
    return std::nullopt;
  const auto end = pastCloser(name + 1, code.end());
  if (end == code.end() || *end != ";") return std::nullopt;
  return end + 1;
}

Place startOfDefinition(Place name, const Tokens& code) {
  const auto isBorder = [](const std::string& token) {
    return token == ";" || token == "{" || token == "}" || token[0] == '#';
  };
  return std::find_if(std::make_reverse_iterator(name), code.rend(), isBorder).base();
}

// By name, each function that is defined once and does nothing, or only returns a literal: that
// literal, if any.
std::map<std::string, Tokens> trivialResults(const Tokens& code) {
  std::map<std::string, Tokens> results;
  std::set<std::string> defined;
  for (auto name = code.begin(); name != code.end(); ++name) {
    const std::optional<Place> end = pastDefinition(name, code);
    if (!end) continue;
    const std::string& result = (*end)[-3];
    if (!defined.insert(*name).second) {
      results.erase(*name);
    } else if ((*end)[-2] == "{") {
      results[*name] = {};
    } else if ((*end)[-4] == "return" && (*end)[-5] == "{" &&
               (isDigit(result[0]) || result == "false")) {
      results[*name] = {result};
    }
  }
  return results;
}

// "one.two.trivial(...)" and "Type::trivial(...)" become their result.
Tokens withoutTrivialCalls(const Tokens& code) {
  const std::map<std::string, Tokens> results = trivialResults(code);
  const auto isAccess = [&](Place token) {
    return code.end() - token > 2 && isOwnName(*token) && (token[1] == "." || token[1] == "::");
  };
  Tokens kept;
  for (auto token = code.begin(); token != code.end();) {
    auto method = token;
    if (token == code.begin() || (token[-1] != "." && token[-1] != "->")) {
      while (isAccess(method)) method += 2;
    }
    const auto result = results.find(*method);
    if (method == token || result == results.end() || method[1] != "(") {
      kept.push_back(*token++);
    } else {
      kept.insert(kept.end(), result->second.begin(), result->second.end());
      token = pastCloser(method + 1, code.end());
      const bool isWholeStatement =
          result->second.empty() && (kept.back() == ";" || kept.back() == "{");
      if (isWholeStatement && token != code.end()) ++token;
    }
  }
  return kept;
}

}  // namespace

Tokens withoutUnused(Tokens code) {
  code = withoutTrivialCalls(code);
  for (auto name = code.cbegin(); name != code.cend();) {
    std::optional<Place> end = pastDefinition(name, code);
    if (!end) end = pastStruct(name, code);
    if (end && std::count(name, *end, *name) == std::count(code.begin(), code.end(), *name)) {
      code.erase(startOfDefinition(name, code), *end);
      name = code.cbegin();
    } else {
      ++name;
    }
  }
  return code;
}

}  // namespace antenas
