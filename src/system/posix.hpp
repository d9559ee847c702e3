// A command line as exec() takes it.
#pragma once

#include <string>
#include <vector>

namespace antenas {

// They point into `command`, which exec() does not change.
[[nodiscard]] inline std::vector<char*> argumentsOf(const std::vector<std::string>& command) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);
  return arguments;
}

}  // namespace antenas
