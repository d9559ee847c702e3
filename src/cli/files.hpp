// The command's files and streams. Every error names its file.
#pragma once

#include <exception>
#include <optional>
#include <string>

#include "city/city.hpp"
#include "city/read.hpp"

namespace antenas {

enum class Stream { kInput = 0, kOutput = 1, kError = 2 };

[[nodiscard]] bool isTerminal(Stream stream);

// "-" is the standard input. Both throw InputError.
[[nodiscard]] Case loadCase(const std::string& path, std::optional<int> origin);
[[nodiscard]] PrintedAnswer loadAnswer(const std::string& path, int origin);

struct ClosedOutput : std::exception {};

// In one write. Throws ClosedOutput if the reader has gone, and std::system_error at any other
// fault.
void print(const std::string& text);

// To the standard error. A fault there has nowhere to be reported.
void printAside(const std::string& text);

// The same, as one line whatever characters it holds.
void printLineAside(std::string line);

// Such a line, after the command's name.
void printMessage(const std::string& message);

}  // namespace antenas
