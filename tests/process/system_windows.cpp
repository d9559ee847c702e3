#include <fcntl.h>
#include <io.h>
#include <windows.h>

// Only after windows.h.
#include <psapi.h>

#include <filesystem>
#include <stdexcept>

#include "process/system.hpp"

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

std::intptr_t startProgram(std::vector<std::string> command, const std::array<int, 3>& streams,
                           int /*mostSeconds*/) {
  std::wstring line;
  for (const std::string& word : command)
    line += L'"' + std::filesystem::u8path(word).wstring() + L"\" ";
  const auto inherited = [&](int stream) {
    HANDLE handle = asHandle(_get_osfhandle(streams[stream]));
    SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    return handle;
  };
  STARTUPINFOW startup{};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdInput = inherited(0);
  startup.hStdOutput = inherited(1);
  startup.hStdError = inherited(2);
  PROCESS_INFORMATION started{};
  if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &startup,
                     &started) == 0) {
    const DWORD cause = GetLastError();
    throw std::runtime_error("cannot start " + command[0] + ": Windows error " +
                             std::to_string(cause));
  }
  CloseHandle(started.hThread);
  return reinterpret_cast<std::intptr_t>(started.hProcess);
}

void signalProgram(std::intptr_t /*handle*/, int /*number*/) {
  throw std::runtime_error("Windows cannot send a signal to a process");
}

void killProgram(std::intptr_t handle) {
  TerminateProcess(asHandle(handle), 1);
}

void waitForProgram(std::intptr_t handle, Outcome& outcome) {
  HANDLE process = asHandle(handle);
  WaitForSingleObject(process, INFINITE);
  DWORD exitCode = 1;
  GetExitCodeProcess(process, &exitCode);
  PROCESS_MEMORY_COUNTERS memory{};
  GetProcessMemoryInfo(process, &memory, sizeof memory);
  CloseHandle(process);
  outcome.exitCode = static_cast<int>(exitCode);
  outcome.megabytes = static_cast<double>(memory.PeakWorkingSetSize) / (1 << 20);
}

}  // namespace antenas
