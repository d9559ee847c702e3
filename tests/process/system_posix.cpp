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

std::intptr_t startProgram(std::vector<std::string> command, const std::array<int, 3>& streams) {
  std::vector<char*> arguments(command.size() + 1);
  std::transform(command.begin(), command.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("cannot start " + command[0]);
  if (child > 0) return child;
  std::signal(SIGPIPE, SIG_DFL);
  for (int stream = 0; stream < 3; ++stream) dup2(streams[stream], stream);
  execv(arguments[0], arguments.data());
  _exit(127);
}

void signalProgram(std::intptr_t handle, int number) {
  kill(static_cast<pid_t>(handle), number);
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
