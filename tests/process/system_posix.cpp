#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <stdexcept>

#include "process/system.hpp"
#include "system/posix.hpp"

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

std::intptr_t startProgram(const std::vector<std::string>& command,
                           const std::array<int, 3>& streams) {
  const std::vector<char*> arguments = argumentsOf(command);
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("cannot start " + command[0]);
  if (child > 0) return child;
  for (const int number : {SIGPIPE, SIGINT, SIGTERM}) std::signal(number, SIG_DFL);
  for (int stream = 0; stream < 3; ++stream) dup2(streams[stream], stream);
  execvp(arguments[0], arguments.data());
  _exit(127);
}

void signalProgram(std::intptr_t handle, int number) {
  kill(static_cast<pid_t>(handle), number);
}

int waitForProgram(std::intptr_t handle) {
  int status = 0;
  const bool hasExited = waitpid(static_cast<pid_t>(handle), &status, 0) > 0 && WIFEXITED(status);
  return hasExited ? WEXITSTATUS(status) : -1;
}

}  // namespace antenas
