#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <stdexcept>

#include "process/system.hpp"

namespace antenas {

std::array<int, 2> makePipe() {
  std::signal(SIGPIPE, SIG_IGN);  // A program may end without reading all of its input.
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  return ends;
}

void stopWaiting(int descriptor) {
  fcntl(descriptor, F_SETFL, O_NONBLOCK);
}

std::intptr_t startProgram(std::vector<std::string> command, const std::array<int, 3>& streams,
                           int mostSeconds) {
  std::vector<char*> arguments(command.size() + 1);
  std::transform(command.begin(), command.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("cannot start " + command[0]);
  if (child > 0) return child;
  for (const int number : {SIGPIPE, SIGINT, SIGTERM}) std::signal(number, SIG_DFL);
  if (mostSeconds > 0) {
    // In a group of its own, Ctrl-C does not reach it: so it must not be able to spin for ever.
    setpgid(0, 0);
    const auto seconds = static_cast<rlim_t>(mostSeconds) * 2;
    const rlimit limit{seconds, seconds};
    setrlimit(RLIMIT_CPU, &limit);
  }
  for (int stream = 0; stream < 3; ++stream) dup2(streams[stream], stream);
  execvp(arguments[0], arguments.data());
  _exit(127);
}

void signalProgram(std::intptr_t handle, int number) {
  kill(static_cast<pid_t>(handle), number);
}

void killProgram(std::intptr_t handle) {
  signalProgram(-handle, SIGKILL);
}

void waitForProgram(std::intptr_t handle, Outcome& outcome) {
#ifdef __APPLE__
  constexpr double kUnitsPerMegabyte = 1 << 20;
#else
  constexpr double kUnitsPerMegabyte = 1 << 10;
#endif
  int status = 0;
  rusage usage{};
  const bool hasExited =
      wait4(static_cast<pid_t>(handle), &status, 0, &usage) > 0 && WIFEXITED(status);
  outcome.exitCode = hasExited ? WEXITSTATUS(status) : -1;
  outcome.megabytes = static_cast<double>(usage.ru_maxrss) / kUnitsPerMegabyte;
}

}  // namespace antenas
