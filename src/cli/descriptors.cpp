#include "cli/descriptors.hpp"

#include <unistd.h>
#ifdef _WIN32
#include <windows.h>
#else
#include <poll.h>
#endif

#include <cerrno>

namespace antenas {
namespace {

enum class Transfer { kRead, kWrite };

// After a transfer that failed. If it only came too early, waits until it is worth another try.
bool mayTryAgain([[maybe_unused]] int descriptor, [[maybe_unused]] Transfer transfer) {
#ifndef _WIN32
  if (errno == EAGAIN) {
    pollfd wanted{descriptor, POLLIN, 0};
    if (transfer == Transfer::kWrite) wanted.events = POLLOUT;
    if (poll(&wanted, 1, -1) > 0) return true;
  }
#endif
  return errno == EINTR;
}

}  // namespace

bool becomesReadable(int descriptor, std::chrono::milliseconds patience) {
#ifdef _WIN32
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as the C library has it.
  auto* const pipe = reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
  const auto deadline = std::chrono::steady_clock::now() + patience;
  DWORD bytes = 0;
  // The look fails on a file and on a closed pipe.
  while (PeekNamedPipe(pipe, nullptr, 0, nullptr, &bytes, nullptr) != 0 && bytes == 0) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    Sleep(1);
  }
  return true;
#else
  pollfd input{descriptor, POLLIN, 0};
  return poll(&input, 1, static_cast<int>(patience.count())) != 0;
#endif
}

std::ptrdiff_t readSome(int descriptor, char* bytes, unsigned most) {
  while (true) {
    const std::ptrdiff_t length = read(descriptor, bytes, most);
    if (length >= 0 || !mayTryAgain(descriptor, Transfer::kRead)) return length;
  }
}

bool writeAll(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const auto length = write(descriptor, text.data(), static_cast<unsigned>(text.size()));
    if (length < 0 && !mayTryAgain(descriptor, Transfer::kWrite)) return false;
    if (length > 0) text.remove_prefix(length);
  }
  return true;
}

}  // namespace antenas
