// What SIGINT and SIGTERM do to a run. One that the process was told to ignore stays ignored.
#pragma once

#ifndef _WIN32
#include <sys/time.h>
#endif

#include <csignal>
#include <initializer_list>

namespace antenas {

inline volatile std::sig_atomic_t lastSignal = 0;

extern "C" inline void noteSignal(int number) {
  lastSignal = number;
}

#ifndef _WIN32
extern "C" inline void endNow(int /*alarm*/) {
  std::signal(lastSignal, SIG_DFL);
  std::raise(lastSignal);
}

extern "C" inline void endSoon(int number) {
  static volatile std::sig_atomic_t isEnding = 0;
  if (isEnding != 0) return;  // Or a stream of signals would put the end off for ever.
  isEnding = 1;
  lastSignal = number;
  constexpr itimerval kMoment{{0, 0}, {0, 100'000}};  // Once, after 0.1 s.
  std::signal(SIGALRM, endNow);
  // NOLINTNEXTLINE(bugprone-signal-handler): a bare system call.
  setitimer(ITIMER_REAL, &kMoment, nullptr);
}
#endif

inline void handleWith(void (*handler)(int)) {
  for (const int number : {SIGINT, SIGTERM}) {
#ifdef _WIN32
    if (std::signal(number, handler) == SIG_IGN) std::signal(number, SIG_IGN);
#else
    struct sigaction current {};
    sigaction(number, nullptr, &current);
    if (current.sa_handler != SIG_IGN) std::signal(number, handler);
#endif
  }
}

// From here on, they only ask the solver to stop.
inline void catchInterrupts() {
  handleWith(noteSignal);
}

inline bool wasInterrupted() {
  return lastSignal != 0;
}

// From here on, they end the process again. On POSIX systems it first gets a moment to finish its
// output, as `timeout` sends its signal twice.
inline void releaseInterrupts() {
#ifdef _WIN32
  handleWith(SIG_DFL);
#else
  handleWith(endSoon);
#endif
}

}  // namespace antenas
