// Follows the brackets of a program, to tell where a token stands.
#pragma once

#include <algorithm>
#include <string_view>
#include <utility>
#include <vector>

#include "packer/tokens.hpp"

namespace antenas::packer {

// The ) or } that closes this token. If it opens nothing, the token itself.
template <class Iterator>
[[nodiscard]] Iterator closing(Iterator token) {
  if (!isAmong(*token, {"(", "{"})) return token;
  for (++token; !isAmong(*token, {")", "}"});) token = closing(token) + 1;
  return token;
}

// Whether a function of this name is defined here.
[[nodiscard]] inline bool isDefinition(Place name) {
  if (name[1] != "(" || isAccess(name) || isAmong(name[-1], {",", "?", "("})) return false;
  return isAmong(closing(name + 1)[1], {"{", ":", "const", "noexcept", "->", "&", "&&"});
}

class Brackets {
 public:
  void pass(std::string_view token) {
    if (token == "namespace") nextBrace_ = Kind::kNamespace;
    if (isAmong(token, {"struct", "class", "union"}) && !isAmong(previous_, {"<", ",", "enum"}))
      nextBrace_ = Kind::kClass;
    if (token == ";") nextBrace_ = Kind::kOther;
    if (token == "(") open_.push_back(Kind::kOther);
    if (token == "{") open_.push_back(std::exchange(nextBrace_, Kind::kOther));
    if (isAmong(token, {")", "}"}) && !open_.empty()) open_.pop_back();
    previous_ = token;
  }

  [[nodiscard]] bool isEmpty() const { return open_.empty(); }
  [[nodiscard]] bool inClassHeading() const { return nextBrace_ == Kind::kClass; }
  [[nodiscard]] bool inNamespace() const { return !inClass() && !inFunction(); }
  [[nodiscard]] bool inClass() const { return isOpen(Kind::kClass); }
  // Its parameters count too, as does any other bracket around an expression.
  [[nodiscard]] bool inFunction() const { return isOpen(Kind::kOther); }

 private:
  enum class Kind { kNamespace, kClass, kOther };

  [[nodiscard]] bool isOpen(Kind kind) const {
    return std::count(open_.begin(), open_.end(), kind) > 0;
  }

  std::vector<Kind> open_;
  Kind nextBrace_ = Kind::kOther;
  std::string_view previous_;
};

}  // namespace antenas::packer
