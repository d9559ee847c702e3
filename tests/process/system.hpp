// What Process needs of the operating system: system_posix.cpp or system_windows.cpp.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "process/process.hpp"

namespace antenas {

// The ends to read and to write. No child inherits them.
[[nodiscard]] std::array<int, 2> makePipe();

// Makes one end of a pipe non-blocking.
void stopWaiting(int descriptor);

// `streams` become its standard input, output and error.
[[nodiscard]] std::intptr_t startProgram(std::vector<std::string> command,
                                         const std::array<int, 3>& streams, int mostSeconds);

void signalProgram(std::intptr_t handle, int number);

void killProgram(std::intptr_t handle);

// Fills in the exit code and the memory.
void waitForProgram(std::intptr_t handle, Outcome& outcome);

}  // namespace antenas
