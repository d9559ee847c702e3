#include "cli/input_buffer.hpp"

#include <unistd.h>
#ifdef _WIN32
#include <windows.h>
#else
#include <poll.h>
#endif

#include <cerrno>
#include <chrono>
#include <system_error>

#include "city/text.hpp"

namespace antenas {
namespace {

// Long enough for a writer's next piece, and short enough to fit into the contest's second.
constexpr std::chrono::milliseconds kMoment{50};

// Whether a read would return at once, if need be after a moment.
bool becomesReady(int descriptor) {
#ifdef _WIN32
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as the C library has it.
  auto* const pipe = reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
  const auto deadline = std::chrono::steady_clock::now() + kMoment;
  // The look fails on a file and on a closed pipe.
  for (DWORD bytes = 0;
       PeekNamedPipe(pipe, nullptr, 0, nullptr, &bytes, nullptr) != 0 && bytes == 0; Sleep(1)) {
    if (std::chrono::steady_clock::now() > deadline) return false;
  }
  return true;
#else
  pollfd input{descriptor, POLLIN, 0};
  return poll(&input, 1, kMoment.count()) != 0;
#endif
}

}  // namespace

InputBuffer::~InputBuffer() {
  if (descriptor_ != STDIN_FILENO) close(descriptor_);
}

InputBuffer::int_type InputBuffer::underflow() {
  const auto length = read(descriptor_, bytes_.data(), static_cast<unsigned>(bytes_.size()));
  if (length < 0) throw InputError("cannot read: " + std::generic_category().message(errno));
  setg(bytes_.data(), bytes_.data(), bytes_.data() + length);
  return length == 0 ? traits_type::eof() : traits_type::to_int_type(bytes_[0]);
}

std::streamsize InputBuffer::showmanyc() {
  if (!becomesReady(descriptor_)) return 0;
  return underflow() == traits_type::eof() ? -1 : egptr() - gptr();
}

}  // namespace antenas
