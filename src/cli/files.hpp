// The command's files and messages. Every error names its file.
#pragma once

#include <chrono>
#include <istream>
#include <optional>
#include <string>

#include "city/read.hpp"
#include "system/input_file.hpp"
#include "system/streams.hpp"

namespace antenas {

// How long a pipe may be idle after the last pair. A case has to fit into the contest's second, and
// the program that writes an answer has that whole second.
constexpr std::chrono::milliseconds kPatienceForCase{50};
constexpr std::chrono::milliseconds kPatienceForAnswer{1000};

inline void printMessage(const std::string& message) {
  printLineAside("antenas: " + message);
}

// `read` is one of the functions of city/read.hpp. "-" is the standard input. Throws InputError.
template <class Reader, class Origin>
[[nodiscard]] auto load(Reader read, const std::string& path, Origin origin,
                        std::chrono::milliseconds patience = kPatienceForAnswer) {
  try {
    InputFile file(path, patience);
    std::istream input(&file);
    return read(input, origin, file.source());
  } catch (const InputError& error) {
    throw InputError((path == "-" ? "standard input" : path) + ": " + error.what());
  }
}

[[nodiscard]] inline Case loadCase(const std::string& path, std::optional<int> origin) {
  Case loaded = load(readCase, path, origin, kPatienceForCase);
  if (!origin && loaded.origin == 0) {
    printMessage(
        "note: the case has a coordinate 0, so rows and columns count from 0, in answers too");
  }
  return loaded;
}

}  // namespace antenas
