// The upload's calls that omegaUp does not allow. They are read from what `nm -u -C` prints for its
// object file: what the program takes from libraries. So a variable named sleep and the algorithm
// std::remove are not among them, but a call that no run reaches is.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <regex>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace antenas {

struct Call {
  std::string name;  // As a source would have it.
  bool isFromDll;
  bool isOfWindowsApi;
};

// Systems dress a name in their own ways: _system, __imp_Sleep, __imp__Sleep@4, _select$1050,
// std::__1::__fs::filesystem::__remove(...).
[[nodiscard]] inline std::vector<Call> callsIn(const std::string& symbols) {
  // Older libstdc++ makes its calls by weak symbols, "w". It may name pthread_create so only to see
  // if the system has threads.
  static const std::regex kSymbol(R"(^\s*(?:U |w (?!pthread_create))?(__imp_)?_*([\w:]+))");
  static const std::regex kInnerNamespaces("::(?:__1::|__fs::)*(?:__)?");
  // Its names start with a capital. One that has a further underscore ends in @ on 32-bit Windows,
  // and is else of the C or C++ library.
  static const std::regex kWindowsApi(R"(__imp_(?:[A-Z]|_[A-Z]\w*@))");
  std::vector<Call> calls;
  std::istringstream lines(symbols);
  for (std::string line; std::getline(lines, line);) {
    std::smatch symbol;
    if (!std::regex_search(line, symbol, kSymbol)) continue;
    calls.push_back({std::regex_replace(symbol.str(2), kInnerNamespaces, "::"), symbol[1].matched,
                     std::regex_search(line, kWindowsApi)});
  }
  return calls;
}

// The C library has twins for 64-bit times and files, such as __nanosleep64.
[[nodiscard]] inline bool isOneOf(const Call& call, const std::string& names) {
  return std::regex_match(call.name, std::regex("(?:" + names + ")(?:64|_time64)?"));
}

[[nodiscard]] inline bool isOnlyOnWindows(const Call& call) {
  // MinGW turns strcasecmp(), which Linux has, into a DLL's _stricmp().
  if (isOneOf(call, "strn?icmp")) return !call.isFromDll;
  return call.isOfWindowsApi ||
         isOneOf(
             call,
             "getche?|kbhit|putch|(?:i|u?l|u?ll|u?i64)toa(?:_s)?|atoi64|strtou?i64|"
             "str(?:rev|lwr|upr|cmpi|n?set)|memicmp|"
             R"((?:\w*printf|\w*scanf|strn?cpy|strn?cat|strtok|memcpy|gets|f(?:re)?open|rand)_s)");
}

[[nodiscard]] inline std::optional<std::string> reasonAgainst(const Call& call) {
  constexpr std::array<std::pair<const char*, const char*>, 8> kReasonsByNames = {
      {{"w?system|w?popen|v?fork|clone|w?(?:exec|spawn)[lv]p?e?|posix_spawnp?|wait(?:p?id|[34])?",
        "omegaUp ends a run that starts a process"},
       {"std::thread::_M_start_thread|std::libcpp_thread_create|pthread_create|thrd_create|"
        "beginthread(?:ex)?",
        "omegaUp ends a run that starts a thread, as std::thread and std::async do"},
       {R"(u?sleep|(?:clock_)?nanosleep|std::[\w:]*sleep_for|thrd_sleep|pause|p?select|p?poll)",
        "omegaUp ends a run that sleeps, as sleep_for and sleep_until do"},
       {"(?:sched|pthread|thrd|gthr_win32|MCF|std::libcpp_thread)_yield",
        "omegaUp ends a run that yields, as this_thread::yield does"},
       {"u?alarm|[gs]etitimer|timer(?:fd)?_create|getrusage",
        "omegaUp ends a run that uses a timer of the system; steady_clock and clock() are allowed"},
       {"w?(?:remove|rmdir|mkdtemp)|w?(?:rename|unlink|mkdir|symlink|link|mkfifo)(?:at)?|"
        R"(std::filesystem::(?:remove|rename|create_|copy)\w*)",
        "omegaUp ends a run that removes, renames or makes a file or folder"},
       {"[fw]?chdir|w?getc?wd|get_current_dir_name|realpath|"
        "std::filesystem::(?:current_path|absolute|(?:weakly_)?canonical)",
        "omegaUp ends a run that asks for its folder or changes it"},
       {"syscall|getppid|getuid|kill(?:pg)?", "omegaUp ends a run at most system calls"}}};
  if (isOnlyOnWindows(call)) return "only Windows has it, and omegaUp compiles on Linux";
  for (const auto& [names, reason] : kReasonsByNames) {
    if (isOneOf(call, names)) return reason;
  }
  return std::nullopt;
}

// A line for each.
[[nodiscard]] inline std::set<std::string> forbiddenCallsIn(const std::string& symbols) {
  std::set<std::string> faults;
  for (const Call& call : callsIn(symbols)) {
    if (const auto reason = reasonAgainst(call))
      faults.insert("The upload calls " + call.name + ": " + *reason);
  }
  return faults;
}

// That is allowed, but finds no file at the judge.
[[nodiscard]] inline bool callsFreopen(const std::string& symbols) {
  const std::vector<Call> calls = callsIn(symbols);
  return std::any_of(calls.begin(), calls.end(),
                     [](const Call& call) { return isOneOf(call, "freopen"); });
}

}  // namespace antenas
