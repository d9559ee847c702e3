#include "system/streams.hpp"

#ifdef _WIN32
#include <windows.h>
#else
#include <poll.h>
#endif

namespace antenas {
namespace {

enum class Transfer { kRead, kWrite };

#ifdef _WIN32

HANDLE handleOf(int descriptor) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as the C library has it.
  return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

// After a transfer that failed. If it only came too early, waits until it is worth another try.
bool mayTryAgain(int /*descriptor*/, Transfer transfer) {
  if (transfer != Transfer::kRead || GetLastError() != ERROR_NO_DATA) return false;
  Sleep(1);
  return true;
}

// Past the C library, which loses count when a pipe takes only some of the bytes.
bool writeToPipe(HANDLE pipe, std::string_view text) {
  std::string bytes;
  for (const char character : text) {
    if (character == '\n') bytes += '\r';
    bytes += character;
  }
  std::string_view rest = bytes;
  for (std::size_t most = rest.size(); !rest.empty();) {
    DWORD written = 0;
    const auto wanted = static_cast<DWORD>(std::min(most, rest.size()));
    if (WriteFile(pipe, rest.data(), wanted, &written, nullptr) == 0) {
      const DWORD cause = GetLastError();
      const bool isClosed =
          cause == ERROR_NO_DATA || cause == ERROR_BROKEN_PIPE || cause == ERROR_PIPE_NOT_CONNECTED;
      errno = isClosed ? EPIPE : EIO;
      return false;
    }
    rest.remove_prefix(written);
    if (written > 0) continue;
    // A pipe that does not wait may take nothing of a piece that is larger than its room.
    constexpr std::size_t kSmallPiece = 512;
    if (most <= kSmallPiece) Sleep(1);
    most = std::max(most / 2, kSmallPiece);
  }
  return true;
}

#else

// After a transfer that failed. If it only came too early, waits until it is worth another try.
bool mayTryAgain(int descriptor, Transfer transfer) {
  if (errno == EAGAIN) {
    pollfd wanted{descriptor, POLLIN, 0};
    if (transfer == Transfer::kWrite) wanted.events = POLLOUT;
    if (poll(&wanted, 1, -1) > 0) return true;
  }
  return errno == EINTR;
}

#endif

}  // namespace

bool becomesReadable(int descriptor, std::chrono::milliseconds patience) {
#ifdef _WIN32
  const auto deadline = std::chrono::steady_clock::now() + patience;
  DWORD bytes = 0;
  // The look fails on a file and on a closed pipe.
  while (PeekNamedPipe(handleOf(descriptor), nullptr, 0, nullptr, &bytes, nullptr) != 0 &&
         bytes == 0) {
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
#ifdef _WIN32
  if (GetFileType(handleOf(descriptor)) == FILE_TYPE_PIPE)
    return writeToPipe(handleOf(descriptor), text);
#endif
  while (!text.empty()) {
    const auto length = write(descriptor, text.data(), static_cast<unsigned>(text.size()));
    if (length < 0 && !mayTryAgain(descriptor, Transfer::kWrite)) return false;
    if (length > 0) text.remove_prefix(length);
  }
  return true;
}

}  // namespace antenas
