#include "packer/unused.hpp"

#include <algorithm>
#include <iterator>
#include <optional>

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

}  // namespace

Tokens withoutUnused(Tokens code) {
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
