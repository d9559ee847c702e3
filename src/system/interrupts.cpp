#include "system/interrupts.hpp"

#ifndef _WIN32
#include <sys/time.h>
#endif

#include <csignal>
#include <initializer_list>

namespace antenas {
namespace {

volatile std::sig_atomic_t lastSignal = 0;

extern "C" void noteSignal(int number) {
  lastSignal = number;
}

#ifndef _WIN32
extern "C" void endNow(int /*alarm*/) {
  std::signal(lastSignal, SIG_DFL);
  std::raise(lastSignal);
}

extern "C" void endSoon(int number) {
  static volatile std::sig_atomic_t isEnding = 0;
  if (isEnding != 0) return;  // Or a stream of signals would put the end off for ever.
  isEnding = 1;
  lastSignal = number;
  constexpr itimerval kMoment{{0, 0}, {0, 100'000}};  // Once, after 0.1 s.
  std::signal(SIGALRM, endNow);
  setitimer(ITIMER_REAL, &kMoment,
            nullptr);  // NOLINT(bugprone-signal-handler): a bare system call.
}
#endif

void handleWith(void (*handler)(int)) {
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

}  // namespace

void catchInterrupts() {
  handleWith(noteSignal);
}

bool wasInterrupted() {
  return lastSignal != 0;
}

void releaseInterrupts() {
#ifdef _WIN32
  handleWith(SIG_DFL);
#else
  handleWith(endSoon);
#endif
}

}  // namespace antenas
