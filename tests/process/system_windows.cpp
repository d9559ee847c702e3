#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <stdexcept>

#include "process/system.hpp"
#include "system/windows.hpp"

namespace antenas {
namespace {

HANDLE asHandle(std::intptr_t number) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as the C library has it.
  return reinterpret_cast<HANDLE>(number);
}

}  // namespace

std::array<int, 2> makePipe() {
  constexpr unsigned kBufferBytes = 1 << 16;
  std::array<int, 2> ends{};
  if (_pipe(ends.data(), kBufferBytes, _O_BINARY | _O_NOINHERIT) != 0) {
    throw std::runtime_error("cannot make a pipe");
  }
  return ends;
}

void stopWaiting(int descriptor) {
  DWORD mode = PIPE_NOWAIT;
  if (SetNamedPipeHandleState(asHandle(_get_osfhandle(descriptor)), &mode, nullptr, nullptr) == 0)
    throw std::runtime_error("cannot make a pipe non-blocking");
}

std::intptr_t startProgram(const std::vector<std::string>& command,
                           const std::array<int, 3>& streams) {
  const auto handleOf = [&](int stream) { return asHandle(_get_osfhandle(streams[stream])); };
  const PROCESS_INFORMATION started =
      startProcess(command, {handleOf(0), handleOf(1), handleOf(2)}, 0);
  CloseHandle(started.hThread);
  return reinterpret_cast<std::intptr_t>(started.hProcess);
}

void signalProgram(std::intptr_t /*handle*/, int /*number*/) {
  throw std::runtime_error("Windows cannot send a signal to a process");
}

int waitForProgram(std::intptr_t handle) {
  HANDLE process = asHandle(handle);
  WaitForSingleObject(process, INFINITE);
  DWORD exitCode = 1;
  GetExitCodeProcess(process, &exitCode);
  CloseHandle(process);
  return static_cast<int>(exitCode);
}

}  // namespace antenas
