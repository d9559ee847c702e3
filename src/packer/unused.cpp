#include "packer/unused.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <set>
#include <string>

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

Place startOfDefinition(Place name, const Tokens& code) {
  const auto isBorder = [](const std::string& token) {
    return token == ";" || token == "{" || token == "}" || token[0] == '#';
  };
  return std::find_if(std::make_reverse_iterator(name), code.rend(), isBorder).base();
}

// The names of which every definition has an empty body.
std::set<std::string> idleFunctions(const Tokens& code) {
  std::set<std::string> idle;
  std::set<std::string> busy;
  for (auto name = code.begin(); name != code.end(); ++name) {
    if (const auto end = pastDefinition(name, code))
      ((*end)[-2] == "{" ? idle : busy).insert(*name);
  }
  for (const std::string& name : busy) idle.erase(name);
  return idle;
}

// Drops each whole statement "object.idle(...);".
Tokens withoutIdleCalls(const Tokens& code) {
  const std::set<std::string> idle = idleFunctions(code);
  Tokens kept;
  for (auto token = code.begin(); token != code.end(); ++token) {
    const bool startsStatement = !kept.empty() && (kept.back() == ";" || kept.back() == "{");
    if (startsStatement && code.end() - token > 3 && token[1] == "." && idle.count(token[2]) > 0 &&
        token[3] == "(") {
      const auto end = pastCloser(token + 3, code.end());
      if (end != code.end() && *end == ";") {
        token = end;
        continue;
      }
    }
    kept.push_back(*token);
  }
  return kept;
}

}  // namespace

Tokens withoutUnused(Tokens code) {
  code = withoutIdleCalls(code);
  for (auto name = code.cbegin(); name != code.cend();) {
    const std::optional<Place> end = pastDefinition(name, code);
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
