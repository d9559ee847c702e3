// From where a version of the contest program counts rows and columns.
#pragma once

#include <string>

#include "packer/tokens.hpp"

namespace antenas {

// The value that the source gives kUsualOrigin. A solver that has none counts from 1.
[[nodiscard]] inline int usualOriginOf(const std::string& source) {
  const packer::Tokens tokens = packer::tokenize(source);
  for (std::size_t index = 0; index + 2 < tokens.size(); ++index) {
    if (tokens[index].text == "kUsualOrigin" && packer::isAmong(tokens[index + 1].text, {"=", "{"}))
      return tokens[index + 2].text == "0" ? 0 : 1;
  }
  return 1;
}

}  // namespace antenas
