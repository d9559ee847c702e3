// Drops what a finished program of one file does not need.
#pragma once

#include <algorithm>
#include <string>

#include "packer/brackets.hpp"
#include "packer/standard.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// What only serves warnings or a program of several files.
[[nodiscard]] inline Tokens withoutNeedlessWords(const Tokens& code) {
  Tokens kept;
  Brackets brackets;
  for (auto token = code.begin(); token != code.end(); ++token) {
    brackets.pass(*token);
    if (*token == "inline" && token[1] != "namespace" && brackets.inNamespace()) continue;
    if (startsWith(*token, "#pragma GCC diagnostic")) continue;
    if (*token == "[[" && token[1] == "nodiscard" && token[2] == "]]") {
      token += 2;
      continue;
    }
    kept.push_back(*token);
  }
  return kept;
}

// Whether the class that `name` heads has a constructor with a body, and so is no aggregate.
[[nodiscard]] inline bool definesConstructor(Place name) {
  const auto end = closing(name + 1);
  for (auto token = name + 2; token < end; token = closing(token) + 1) {
    const bool isConstructor =
        *token == *name && token[1] == "(" && isAmong(token[-1], {"{", "}", ";", ":", "explicit"});
    if (isConstructor && isAmong(closing(token + 1)[1], {":", "{"})) return true;
  }
  return false;
}

// Whether the library could tell if the private part that starts here were public.
[[nodiscard]] inline bool hidesSpecialMember(Place name, Place label) {
  const auto end = closing(name + 1);
  for (auto token = label; token < end && *token != "public"; token = closing(token) + 1) {
    if (*token == "operator" || (*token == *name && token[1] == "(")) return true;
  }
  return false;
}

// A program that compiles keeps to its access labels. They then matter only to whether a class is
// an aggregate, and to code that asks what a type can do.
[[nodiscard]] inline Tokens withoutAccessLabels(Tokens code) {
  if (inspectsTypes(code)) return code;
  for (auto key = code.begin(); key != code.end(); ++key) {
    if (!isAmong(*key, {"class", "struct"}) || key[-1] == "enum" || key[2] != "{") continue;
    const auto name = key + 1;
    const bool mayOpen = definesConstructor(name);
    const auto mayBePublic = [&](Place start) {
      return *start == "public" || (mayOpen && !hidesSpecialMember(name, start));
    };
    bool isPublic = *key == "struct" || mayBePublic(name + 2);
    if (isPublic) *key = "struct";
    for (auto token = name + 2; *token != "}";) {
      const bool isLabel = isAmong(*token, {"public", "protected", "private"});
      if (isLabel && isPublic && mayBePublic(token)) {
        token = code.erase(token, token + 2);
        continue;
      }
      if (isLabel) isPublic = *token == "public";
      token = closing(token) + 1;
    }
  }
  return code;
}

// Whether the class is named only in its heading, by explicit constructors, and as the type of a
// variable, a member or a result. Nothing is then converted to it unasked.
[[nodiscard]] inline bool isNeverConvertedTo(const Tokens& code, const std::string& name) {
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (*token != name || isAmong(token[-1], {"class", "struct", "explicit"})) continue;
    const bool declaresVariable = isAmong(token[-1], {";", "{", "}"}) && isIdentifier(token[1]);
    if (!declaresVariable) return false;
  }
  return true;
}

[[nodiscard]] inline Tokens withoutNeedlessExplicit(const Tokens& code) {
  if (inspectsTypes(code)) return code;
  Tokens kept;
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (*token != "explicit" || !isIdentifier(token[1]) || !isNeverConvertedTo(code, token[1]))
      kept.push_back(*token);
  }
  return kept;
}

// Whether this is the only mention of a function, which the library would not call unasked.
[[nodiscard]] inline bool isIdleFunction(const Tokens& code, Place name) {
  const auto mentions = [&](const std::string& token) {
    return token == *name || isDirectiveWith(token, *name);
  };
  return isIdentifier(*name) && !isListed(*name, kMembers) && name[1] == "(" &&
         closing(name + 1)[1] == "{" && std::count_if(code.begin(), code.end(), mentions) == 1;
}

// A header may have functions that only the command calls. They go if they stand in a namespace,
// with no attribute, and nothing but their type before their name.
[[nodiscard]] inline Tokens withoutIdleFunctions(const Tokens& code) {
  Tokens kept;
  Brackets brackets;
  std::size_t start = 0;  // Of the present declaration, in `kept`.
  bool isPlain = true;
  for (auto token = code.begin(); token != code.end(); ++token) {
    const bool inNamespace = brackets.inNamespace() && !brackets.isEmpty();
    if (inNamespace && isPlain && isIdleFunction(code, token)) {
      const auto body = closing(token + 1) + 1;
      if (std::none_of(token, closing(body), isDirective)) {
        kept.resize(start);
        token = closing(body);
        continue;
      }
    }
    kept.push_back(*token);
    brackets.pass(*token);
    if (isAmong(*token, {"[[", "(", "=", "operator", "extern"})) isPlain = false;
    if (brackets.inNamespace() && (isAmong(*token, {";", "{", "}"}) || isDirective(*token))) {
      start = kept.size();
      isPlain = !isDirective(*token);
    }
  }
  return kept;
}

}  // namespace antenas::packer
