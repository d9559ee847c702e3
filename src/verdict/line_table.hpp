// Which line of main.cpp an address of the checked build belongs to. It is for MinGW, which has no
// sanitizer to tell that.
#pragma once

#include <cstdint>
#include <iterator>
#include <map>
#include <sstream>
#include <string>

#include "city/text.hpp"

namespace antenas {

class LineTable {
 public:
  // From what `objdump --dwarf=decodedline` prints: rows of a file, a line and where its code
  // starts. The line is "-" where code ends.
  explicit LineTable(const std::string& text) {
    std::istringstream rows(text);
    for (std::string row; std::getline(rows, row);) {
      std::string file;
      std::string line;
      std::uint64_t address = 0;
      if (!(std::istringstream(row) >> file >> line >> std::hex >> address)) continue;
      const int number = wholeNumberIn<int>(line).value_or(0);
      if (number == 0) {
        linesByStart_.emplace(address, 0);  // Unless other code starts there.
      } else {
        linesByStart_[address] =
            file.substr(file.find_last_of("/\\") + 1) == "main.cpp" ? number : 0;
      }
    }
  }

  // 0 if it is not in main.cpp.
  [[nodiscard]] int lineAt(std::uint64_t address) const {
    const auto next = linesByStart_.upper_bound(address);
    return next == linesByStart_.begin() ? 0 : std::prev(next)->second;
  }

 private:
  std::map<std::uint64_t, int> linesByStart_;
};

}  // namespace antenas
