// Turns the report with which a checked build ends into plain words and lines of main.cpp. The
// report comes from a sanitizer, from the standard library, or from checked/without_sanitizer.cpp.
#pragma once

#include <algorithm>
#include <optional>
#include <regex>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "verdict/line_table.hpp"

namespace antenas {

struct MemoryFault {
  // On another sample it may have another index, and other callers.
  [[nodiscard]] bool isSameAs(const MemoryFault& other) const {
    if (!lines.empty() && !other.lines.empty()) return lines[0] == other.lines[0];
    const std::regex number("-?\\d+");
    return std::regex_replace(cause, number, "") == std::regex_replace(other.cause, number, "");
  }

  [[nodiscard]] std::string text() const {
    std::string text = cause;
    for (std::size_t depth = 0; depth < lines.size(); ++depth) {
      text += depth == 0 ? ", at src/judge/main.cpp:" : ", called from line ";
      text += std::to_string(lines[depth]);
    }
    return text;
  }

  std::string cause;
  std::vector<int> lines;  // Its own, and then those of the calls that led there, if known.
};

// Nothing if the run ended for another cause, such as the program's own assert() or a lack of
// stack.
[[nodiscard]] inline std::optional<std::string> causeIn(const std::string& report) {
  // The first that matches counts. libstdc++ breaks its sentences at any space.
  static const std::vector<std::pair<const char*, const char*>> kCausesByPatterns = {
      {R"(runtime error: index (\S+) out of bounds for type '([^']+)')",
       "index $1 is out of range in an array $2"},
      {R"(out-of-bounds\s+index\s+(\S+),\s+but\s+container\s+only\s+holds\s+(\d+))",
       "index $1 is out of range in a vector or the like of size $2"},
      {R"(Assertion '__(?:n|pos) <|(?:\[\]|string|error:) index out of|out-of-bounds access|std::out_of_range)",
       "an index or key is out of range"},
      {R"(in\s+an\s+empty\s+container|Assertion '!(?:this->)?empty|on an empty|empty vector)",
       "an element is taken from an empty vector or the like"},
      {R"(Error: comparison\s+doesn't\s+meet|strict-weak)",
       "a comparison is true for equal elements, so a sort may leave its array"},
      {R"(Error: attempt\s+to\s[^.]{1,100}iterator)",
       "an iterator is out of range, or is used after its container has changed"},
      {R"(\nIn function:\n|Assertion '|_LIBCPP_ASSERT|: assertion .{1,200} failed: )",
       "the standard library is called against its rules"},
      {R"(AddressSanitizer: (?:\w+-)+(?:buffer-\w+flow|size-param)|: container-overflow)",
       "an index or a pointer is outside its array"},
      {R"(AddressSanitizer: (?:\w+-use-after|attempting))",
       "memory is used after it was freed, as by a reference into a vector that has grown"},
      {R"(AddressSanitizer: (?:SEGV|BUS|unknown-crash|\w+-param-overlap)|error: bad address)",
       "an index or a pointer leads to memory that it may not use"},
      {"AddressSanitizer: FPE|error: division by zero", "a number is divided by zero"},
      {"runtime error: execution reached the end", "a function ends without returning its value"}};
  for (const auto& [pattern, cause] : kCausesByPatterns) {
    std::smatch match;
    if (std::regex_search(report, match, std::regex(pattern))) return match.format(cause);
  }
  return std::nullopt;
}

// From the report's first list of calls, which has rows such as "#2 0x4016f3 in f() main.cpp:12".
// A further list tells where the memory came from.
[[nodiscard]] inline std::vector<int> linesIn(const std::string& report, const LineTable& table) {
  static const std::regex kCall(R"(^ +#\d+ 0x([0-9a-f]+))");
  static const std::regex kPlace(R"([ /\\]main\.cpp:(\d+))");
  std::vector<int> lines;
  bool isInList = false;
  std::istringstream rows(report);
  for (std::string row; std::getline(rows, row);) {
    std::smatch call;
    if (!std::regex_search(row, call, kCall)) {
      if (isInList) break;
      continue;
    }
    isInList = true;
    std::smatch place;
    const int line = std::regex_search(row, place, kPlace)
                         ? std::stoi(place[1])
                         : table.lineAt(std::stoull(call[1], nullptr, 16));
    if (line > 0 && std::count(lines.begin(), lines.end(), line) == 0) lines.push_back(line);
  }
  return lines;
}

[[nodiscard]] inline std::optional<MemoryFault> memoryFaultIn(const std::string& report,
                                                              const LineTable& table) {
  const std::optional<std::string> cause = causeIn(report);
  if (!cause) return std::nullopt;
  return MemoryFault{*cause, linesIn(report, table)};
}

}  // namespace antenas
