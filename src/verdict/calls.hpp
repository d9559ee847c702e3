// What can be told of the upload without running it.
#pragma once

#include <array>
#include <regex>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace antenas {

// A line for each. `symbols` is what `nm -u -C` prints for the object file: what the program takes
// from libraries. So a variable named sleep is not among them, but a call that no run reaches is.
[[nodiscard]] inline std::vector<std::string> forbiddenCallsIn(const std::string& symbols) {
  constexpr std::array<std::pair<const char*, const char*>, 6> kReasonsByCalls = {
      {{"w?system|w?popen|v?fork|clone|w?(?:exec|spawn)[lv]p?e?|posix_spawnp?|wait(?:pid|[34])?",
        "omegaUp ends a run that starts a process"},
       {"std::thread::_M_start_thread|pthread_create|thrd_create|beginthread(?:ex)?",
        "omegaUp ends a run that starts a thread, as std::thread and std::async do"},
       {R"(u?sleep|(?:clock_)?nanosleep|std::[\w:]*sleep_for|thrd_sleep|pause|p?select|p?poll)",
        "omegaUp ends a run that sleeps, as sleep_for and sleep_until do"},
       {"u?alarm|[gs]etitimer|timer(?:fd)?_create|getrusage|times",
        "omegaUp ends a run that uses a timer of the system; steady_clock and clock() are allowed"},
       {"syscall", "omegaUp ends a run at most system calls"},
       {R"(getche?|kbhit|(?!Unwind_|Exit\b)[A-Z][a-z]\w+)",
        "only Windows has it, and omegaUp compiles on Linux"}}};
  std::vector<std::string> faults;
  for (const auto& [calls, reason] : kReasonsByCalls) {
    // Systems dress a name in their own ways: _system, __imp_Sleep, _Sleep@4, __nanosleep64.
    const std::regex symbol(std::string(R"(\s*(?:U )?(?:__imp_)?_*()") + calls +
                            R"()(?:64|_time64)?(?:[@(].*)?\s*)");
    std::istringstream lines(symbols);
    std::smatch match;
    for (std::string line; std::getline(lines, line);) {
      if (std::regex_match(line, match, symbol))
        faults.push_back("The upload calls " + match.str(1) + ": " + reason);
    }
  }
  return faults;
}

}  // namespace antenas
