// Turns the report with which a checked run fails into plain words and lines of main.cpp. It comes
// from a sanitizer, from the standard library, or from checked/without_sanitizer.cpp. Nothing here
// decides whether a run fails, as each release of a compiler may word its reports anew.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <regex>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checked/signs.hpp"
#include "rules/run.hpp"
#include "verdict/line_table.hpp"

namespace antenas {

struct Report {
  // On another sample it may have other callers, figures, plurals and quoted text.
  [[nodiscard]] bool isSameAs(const Report& other) const {
    if (advice != other.advice) return false;
    if (!lines.empty() && !other.lines.empty()) return lines[0] == other.lines[0];
    const std::regex detail(R"(-?\d\w*|s\b| the first|, called from line |'.*' is )");
    return std::regex_replace(cause, detail, "") == std::regex_replace(other.cause, detail, "");
  }

  [[nodiscard]] std::string text() const {
    std::string text = cause;
    for (std::size_t depth = 0; depth < lines.size(); ++depth) {
      text += depth == 0 ? ", at src/judge/main.cpp:" : ", called from line ";
      text += std::to_string(lines[depth]);
    }
    return text + advice;
  }

  std::string cause;
  std::vector<int> lines{};  // Its own, and then those of the calls that led there, if known.
  std::string advice{};
};

// The words of the upload's own assert, without its place in the packed file.
[[nodiscard]] inline std::optional<std::string> failedAssertIn(const Fault& fault) {
  const std::regex words("Assertion (?:[`'].*' failed|failed: .*?(?=, (?:file|function) ))");
  std::smatch match;
  if (fault.kind != "crashed" || !std::regex_search(fault.cause, match, words)) return std::nullopt;
  return match.str();
}

// Debug output may stand before a report. So the patterns that it is least likely to match come
// first, and a pattern's last match counts. Each repetition has a bound, as std::regex
// takes stack for each character. A space is any gap, as libstdc++ breaks its sentences anywhere.
[[nodiscard]] inline std::optional<std::string> causeIn(const std::string& words) {
  static const std::vector<std::pair<const char*, const char*>> kCausesByPatterns = {
      {R"(Sanitizer: (?:[\w-]{1,20}-(?:(?:ov|und)erflow|size-param)))",
       "an index or a pointer is outside its array"},
      // The sanitizer guesses these names from the address, which a far overrun may hit as well.
      {"Sanitizer: heap-use-after",
       "an index or a pointer leads to freed memory: it is far outside its array, or is from "
       "before a vector grew or a block was deleted"},
      {R"(Sanitizer: (?:SEGV|BUS|unknown-crash|stack-use-after)|runtime error: bad address)",
       "an index or a pointer leads to memory that it may not use"},
      {"Sanitizer: attempting", "memory is freed that is not allocated, as by a second delete"},
      {R"(runtime error: index (\S{1,30}) out of bounds for type '([^']{1,200})')",
       "index $1 is out of range in an array $2"},
      {"Sanitizer: FPE|runtime error: division by zero", "a number is divided by zero"},
      {"runtime error: execution reached the end", "a function ends without returning its value"},
      {R"(out-of-bounds index (\S{1,30}), but container only holds (\d{1,30}))",
       "index $1 is out of range in a vector or the like of size $2"},
      {R"(Assertion '__(?:n|pos) <|(?:\[\]|string|error:) index out of|out-of-bounds access|std::out_of_range)",
       "an index or key is out of range"},
      {R"(access an element in an empty|Assertion '!(?:this->)?empty|called (?:on|for) (?:an )?empty)",
       "an element is taken from an empty vector or the like"},
      {R"(Error: comparison doesn't meet|strict.weak)",
       "a comparison is true for equal elements, so a sort may leave its array"},
      {R"(Error: attempt to [^.]{1,100}iterator)",
       "an iterator is out of range, or is used after its container has changed"},
      // The rest keep the report's own words.
      {R"(\n\nError: ([^.]{1,200}))", "the standard library is called against its rules: $1"},
      {R"((?:[Aa]ssertion|_ASSERT) .{1,200} failed.{0,200})",
       "the standard library is called against its rules: $&"},
      {R"(terminat(?:e called|ing) .{1,200}(?: what.{1,200})?)", "$&"},
      {R"((?:ERROR|FATAL|[Ee]rror): (.{1,200}))", "$1"}};
  for (const auto& [pattern, cause] : kCausesByPatterns) {
    const std::regex withGaps(std::regex_replace(pattern, std::regex(" "), R"(\s{1,9})"));
    std::smatch last;
    for (std::sregex_iterator match(words.begin(), words.end(), withGaps), end; match != end;
         ++match)
      last = *match;
    if (!last.empty()) return excerptOf(last.format(cause));
  }
  return std::nullopt;
}

// From the first list of calls, whose rows end as "0x4016f3 in f() main.cpp:12" does. A further
// list tells where the memory came from.
[[nodiscard]] inline std::vector<int> linesIn(const std::string& calls, const LineTable& table) {
  constexpr std::string_view kCall = ANTENAS_CALL_SIGN;
  constexpr std::string_view kFile = "main.cpp:";
  std::vector<int> lines;
  std::istringstream rows(calls);
  for (std::string row; std::getline(rows, row) && row.rfind(kCall, 0) == 0;) {
    const std::size_t file = row.rfind(kFile);
    // Not the sanitizer's own ubsan_main.cpp, or the like.
    const bool isNamed = file != std::string::npos && row.find_last_of(" /\\", file) + 1 == file;
    const int line = isNamed ? std::atoi(&row[file + kFile.size()])
                             : table.lineAt(std::strtoull(&row[kCall.size()], nullptr, 16));
    if (line > 0 && std::count(lines.begin(), lines.end(), line) == 0) lines.push_back(line);
  }
  return lines;
}

// A report's words come last, but for its calls. So any more output before them costs no time.
[[nodiscard]] inline std::string endOf(std::string_view text) {
  constexpr std::size_t kLongestReport = 16'000;  // The library spells out every type.
  return std::string(text.substr(text.size() - std::min(text.size(), kLongestReport)));
}

// `ending` names the exit code or signal.
[[nodiscard]] inline Report reportOf(const Execution& execution, std::string ending,
                                     const LineTable& table) {
  const std::string& err = execution.err;
  const std::size_t calls = std::min(err.find(ANTENAS_CALL_SIGN " 0x"), err.size());
  std::string words = endOf(std::string_view(err).substr(0, calls));
  // To an abort() or a trap, the sanitizer adds only the calls. The cause stands before its words.
  if (std::regex_search(words, std::regex("Sanitizer: (ABRT|ILL|TRAP)")))
    words.erase(std::min(words.rfind("AddressSanitizer:DEADLYSIGNAL"), words.size()));
  if (calls < err.size()) ending = "it aborts";  // The exit code is then that of the checks.
  return {
      causeIn(endOf(execution.out) + '\n' + words).value_or(withWords(ending, lastWordsIn(words))),
      linesIn(err.substr(calls), table)};
}

}  // namespace antenas
