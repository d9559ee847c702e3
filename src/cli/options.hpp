// The command line.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "solver/budget.hpp"
#include "solver/random.hpp"

namespace antenas {

enum class Command { kSolve, kCheck, kDraw };

struct Options {
  Command command = Command::kSolve;
  std::vector<std::string> files;  // The case first. "-" is standard input.
  std::optional<int> origin;
  Limits limits;
  std::uint64_t seed = kDefaultSeed;
  bool stats = false;
  bool svg = false;
  bool help = false;
  bool version = false;
};

// `arguments` is without the program's name, here and below.
[[nodiscard]] Command commandOf(const std::vector<std::string>& arguments);

// Throws std::invalid_argument, with one line on the cause.
[[nodiscard]] Options parseOptions(const std::vector<std::string>& arguments);

[[nodiscard]] std::string helpText();

}  // namespace antenas
