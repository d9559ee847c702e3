// What Process needs of the operating system: system_posix.cpp or system_windows.cpp.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace antenas {

// The ends to read and to write. No child inherits them.
[[nodiscard]] std::array<int, 2> makePipe();

// Makes one end of a pipe non-blocking.
void stopWaiting(int descriptor);

// `streams` become its standard input, output and error.
[[nodiscard]] std::intptr_t startProgram(const std::vector<std::string>& command,
                                         const std::array<int, 3>& streams);

void signalProgram(std::intptr_t handle, int number);

// Its exit code, or -1 if a signal ended it.
[[nodiscard]] int waitForProgram(std::intptr_t handle);

}  // namespace antenas
