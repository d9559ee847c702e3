// Reads and writes a file descriptor. A non-blocking pipe is waited for, like any other.
#pragma once

#include <chrono>
#include <cstddef>
#include <string_view>

namespace antenas {

// Whether a read would return at once, if need be after waiting so long.
[[nodiscard]] bool becomesReadable(int descriptor, std::chrono::milliseconds patience);

// The number of bytes: 0 at the end, and -1, with errno, at a fault.
[[nodiscard]] std::ptrdiff_t readSome(int descriptor, char* bytes, unsigned most);

// In one write, if that takes it all. False, with errno, at a fault.
bool writeAll(int descriptor, std::string_view text);

}  // namespace antenas
