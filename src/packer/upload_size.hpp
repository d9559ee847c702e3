// How much of omegaUp's limit on a source a file takes.
#pragma once

#include <algorithm>
#include <string>

namespace antenas::packer {

constexpr int kUploadLimit = 10'239;

// Negative if it is too large. The file counts as Notepad may save it: with CRLF and a byte-order
// mark.
[[nodiscard]] inline int freeBytesIn(const std::string& text) {
  const auto lines = std::count(text.begin(), text.end(), '\n');
  return kUploadLimit - static_cast<int>(text.size() + lines + 3);
}

}  // namespace antenas::packer
