// The command line.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <deque>
#include <limits>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "city/origin.hpp"
#include "city/text.hpp"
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

using Arguments = std::deque<std::string>;  // Without the program's name.

inline std::invalid_argument badValue(const std::string& name, const std::string& wanted,
                                      const std::string& text) {
  return std::invalid_argument(name + " takes " + wanted + ", not '" + inAscii(text) + "'");
}

template <class Integer>
Integer parseCount(const std::string& name, const std::string& text) {
  if (const auto count = wholeNumberIn<Integer>(text)) return *count;
  throw badValue(name,
                 "a whole number from 0 to " + std::to_string(std::numeric_limits<Integer>::max()),
                 text);
}

inline double parseSeconds(const std::string& name, const std::string& text) {
  std::istringstream stream(text);
  double seconds = 0;
  // Unlike GCC's library, libc++ reads "nan" and "inf".
  if (!(stream >> seconds) || !stream.eof() || !std::isfinite(seconds) || seconds < 0)
    throw badValue(name, "a number of seconds, 0 or more", text);
  return seconds;
}

inline std::string takeFirst(Arguments& arguments) {
  std::string first = std::move(arguments.front());
  arguments.pop_front();
  return first;
}

// Takes the option at the front of `arguments`, and its value: "--name value" or "--name=value".
inline void takeOption(Arguments& arguments, Options& options) {
  const std::string whole = takeFirst(arguments);
  const std::string name = whole.substr(0, whole.find('='));
  const auto value = [&] {
    if (name != whole) return whole.substr(name.size() + 1);
    if (arguments.empty()) throw std::invalid_argument(name + " needs a value");
    return takeFirst(arguments);
  };
  const bool solves = options.command != Command::kDraw;  // check does, to compare.

  if (whole == "--help" || whole == "-h") {
    options.help = true;
  } else if (whole == "--version") {
    options.version = true;
  } else if (whole == "--stats" && options.command == Command::kSolve) {
    options.stats = true;
  } else if (whole == "--svg" && options.command == Command::kDraw) {
    options.svg = true;
  } else if (name == "--origin") {
    options.origin = parseOrigin(value());
  } else if (name == "--time-limit" && solves) {
    options.limits.seconds = parseSeconds(name, value());
  } else if (name == "--max-steps" && solves) {
    options.limits.steps = parseCount<std::int64_t>(name, value());
  } else if (name == "--seed" && solves) {
    options.seed = parseCount<std::uint64_t>(name, value());
  } else {
    throw std::invalid_argument("unknown option '" + inAscii(whole) +
                                "' for this command; see antenas --help");
  }
}

inline void requireFiles(const Options& options) {
  const auto require = [&](std::size_t least, std::size_t most, const std::string& usage) {
    if (options.files.size() < least)
      throw std::invalid_argument("a file is missing; usage: " + usage);
    if (options.files.size() > most) {
      throw std::invalid_argument("'" + options.files[most] +
                                  "' is one file too many; usage: " + usage);
    }
  };
  if (options.command == Command::kSolve) require(1, 1, "antenas [check | draw] [CASE] ...");
  if (options.command == Command::kCheck) require(2, 3, "antenas check CASE ANSWER [BEST]");
  if (options.command == Command::kDraw) require(1, 2, "antenas draw CASE [ANSWER]");
  if (std::count(options.files.begin(), options.files.end(), "-") > 1) {
    throw std::invalid_argument("only one file can be '-', the standard input");
  }
}

inline Command commandOf(const Arguments& arguments) {
  if (!arguments.empty() && arguments.front() == "check") return Command::kCheck;
  if (!arguments.empty() && arguments.front() == "draw") return Command::kDraw;
  return Command::kSolve;
}

// Throws std::invalid_argument, with one line on the cause.
inline Options parseOptions(Arguments rest) {
  Options options;
  options.command = commandOf(rest);
  if (options.command != Command::kSolve) rest.pop_front();

  while (!rest.empty() && rest.front() != "--") {
    if (rest.front().size() > 1 && rest.front().front() == '-') {
      takeOption(rest, options);
    } else {
      options.files.push_back(takeFirst(rest));
    }
  }
  if (!rest.empty()) options.files.insert(options.files.end(), rest.begin() + 1, rest.end());

  if (options.files.empty() && options.command != Command::kCheck) options.files = {"-"};
  if (!options.help && !options.version) requireFiles(options);
  return options;
}

constexpr const char* kHelp = R"(Covers every hole of a city with as few new antennas as possible.

Usage:
  antenas [CASE]                    solve; prints R, then R lines of "row col"
  antenas check CASE ANSWER [BEST]  judge anybody's answer
  antenas draw CASE [ANSWER]        draw a map

A case is "M N L A", then A lines of "row col". A file named - is the standard
input, and so is a CASE left out.

Options:
  --time-limit SECONDS  stop after this long (0.8); 0 prints the greedy sweep
  --max-steps N         stop after N steps: unless the time limit comes first,
                        a seed then gives the same answer on any machine
  --seed N              seed of the search (1)
  --stats               write counts, bound and time to the standard error
  --origin 0|1          number of the first row and column (1, unless the case
                        can only be 0-based)
  --svg                 draw: a picture instead of text
  --help, --version

check takes the first three too, for the work on its own cover and bound.
Ctrl-C while solving prints the best cover so far.

Exit codes:
  solve, draw  0 done, 2 bad input, bad option or failed write
  check        0 accepted, 1 wrong answer, 2 malformed answer,
               3 fault in CASE, BEST or the options
)";

}  // namespace antenas
