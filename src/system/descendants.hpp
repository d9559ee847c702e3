// What a process has started, in whatever process group. Only Linux tells: elsewhere it is nothing.
#pragma once

#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <csignal>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

namespace antenas {

// From now on, a descendant whose parent ends becomes our child.
inline void adoptOrphans() {
#ifdef __linux__
  prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
}

inline void endWithOurParent() {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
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
