// What a program that crashed has to say about it, in one short line.
#pragma once

#include <algorithm>
#include <regex>
#include <string>
#include <string_view>

#include "city/phrases.hpp"
#include "system/launcher.hpp"

namespace antenas {

// On one line, with single spaces.
[[nodiscard]] inline std::string excerptOf(std::string_view text) {
  constexpr std::size_t kMostShown = 300;
  std::string shown;
  bool needsSpace = false;
  for (const char byte : text) {
    if (std::string_view(" \t\r\n").find(byte) != std::string_view::npos) {
      needsSpace = !shown.empty();
      continue;
    }
    if (needsSpace) shown += ' ';
    needsSpace = false;
    shown += byte;
    if (shown.size() <= kMostShown) continue;
    std::size_t end = kMostShown;
    while (end > 0 && continuesLetter(shown[end])) --end;
    return shown.substr(0, end) + "...";
  }
  return shown;
}

// As Java, Node, C# and Ruby list one. Python quotes lines of the source, which may start alike.
[[nodiscard]] inline bool isRowOfCall(std::string_view row) {
  static const std::regex kCall(R"(^(?:\s+at [\w/<]|\tfrom ))");
  return std::regex_search(std::string(row.substr(0, 12)), kCall);
}

// Those languages name an exception, and below it indent the calls that led to it. This drops the
// last such list, and the few lines that may follow it.
[[nodiscard]] inline std::string_view withoutCalls(std::string_view text) {
  constexpr int kMostRowsAfter = 20;
  bool isInList = false;
  std::string_view rest = text;
  for (int rows = 0; !rest.empty() && (isInList || rows <= kMostRowsAfter); ++rows) {
    const std::size_t start = rest.rfind('\n') + 1;
    const std::string_view row = rest.substr(start);
    if (isInList && row.find_first_of(" \t") != 0) return rest;
    isInList = isInList || isRowOfCall(row);
    rest = rest.substr(0, start == 0 ? 0 : start - 1);
  }
  return text;
}

// The last line before such calls, or GCC's two on an exception that nothing caught.
[[nodiscard]] inline std::string lastWordsIn(std::string_view text) {
  text = withoutCalls(text);
  text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
  return excerptOf(
      text.substr(std::min(text.rfind("terminate called"), text.find_last_of("\r\n") + 1)));
}

[[nodiscard]] inline std::string nameOfEnding(const Usage& usage) {
  if (usage.ending == Ending::kStopped) return formatted("stopped after %.0f s", usage.seconds);
  return usage.ending == Ending::kCrashed ? nameOfCrash(usage.code)
                                          : formatted("exit code %d", usage.code);
}

[[nodiscard]] inline std::string withWords(const std::string& ending, const std::string& words) {
  return words.empty() ? ending : ending + ": " + words;
}

}  // namespace antenas
