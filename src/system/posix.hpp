// Processes on POSIX systems. Only Linux tells what a process has started, in whatever process
// group: elsewhere that is nothing.
#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

namespace antenas {

// A command line as exec() takes it. They point into `command`, which exec() does not change.
[[nodiscard]] inline std::vector<char*> argumentsOf(const std::vector<std::string>& command) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);
  return arguments;
}

[[nodiscard]] inline std::vector<pid_t> childrenOf(pid_t parent) {
  const std::string number = std::to_string(parent);
  std::ifstream list("/proc/" + number + "/task/" + number + "/children");
  return {std::istream_iterator<pid_t>(list), {}};
}

// The most that it, or one of its descendants, holds now.
[[nodiscard]] inline double megabytesHeldBy(pid_t process) {
  double reservedPages = 0;
  double heldPages = 0;
  std::ifstream("/proc/" + std::to_string(process) + "/statm") >> reservedPages >> heldPages;
  double most = heldPages * getpagesize() / (1 << 20);
  for (const pid_t child : childrenOf(process)) most = std::max(most, megabytesHeldBy(child));
  return most;
}

inline void endOurDescendants() {
  for (bool mayHaveMore = true; mayHaveMore;) {
    mayHaveMore = false;
    for (const pid_t child : childrenOf(getpid())) {
      if (kill(child, SIGKILL) != 0) continue;
      waitpid(child, nullptr, 0);
      mayHaveMore = true;
    }
  }
}

}  // namespace antenas
