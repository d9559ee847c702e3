// Each program runs in a job object, which also holds all that the program starts.
#include <windows.h>

// Only after windows.h.
#include <psapi.h>

#include <array>
#include <chrono>
#include <filesystem>
#include <stdexcept>

#include "benchmark/launch/launcher.hpp"
#include "benchmark/launch/windows.hpp"

namespace antenas {
namespace {

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

void require(bool hasWorked, const char* what) {
  const DWORD cause = GetLastError();
  if (!hasWorked) {
    throw std::runtime_error(std::string("cannot ") + what + ": Windows error " +
                             std::to_string(cause));
  }
}

Handle makeScratchFile() {
  std::array<wchar_t, MAX_PATH> name{};
  const std::filesystem::path folder = std::filesystem::temp_directory_path();
  require(GetTempFileNameW(folder.c_str(), L"ant", 0, name.data()) != 0, "name a temporary file");
  HANDLE file =
      CreateFileW(name.data(), GENERIC_READ | GENERIC_WRITE,
                  FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, CREATE_ALWAYS,
                  FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, nullptr);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as windows.h has it.
  require(file != INVALID_HANDLE_VALUE, "make a temporary file");
  return {file, CloseHandle};
}

std::int64_t bytesIn(HANDLE file) {
  LARGE_INTEGER size{};
  GetFileSizeEx(file, &size);
  return size.QuadPart;
}

void fill(HANDLE file, const std::string& text) {
  DWORD written = 0;
  SetFilePointer(file, 0, nullptr, FILE_BEGIN);
  require(SetEndOfFile(file) != 0 &&
              WriteFile(file, text.data(), static_cast<DWORD>(text.size()), &written, nullptr) != 0,
          "write a temporary file");
  SetFilePointer(file, 0, nullptr, FILE_BEGIN);
}

std::string contentsOf(HANDLE file) {
  std::string text(bytesIn(file), '\0');
  DWORD length = 0;
  SetFilePointer(file, 0, nullptr, FILE_BEGIN);
  require(ReadFile(file, text.data(), static_cast<DWORD>(text.size()), &length, nullptr) != 0,
          "read a temporary file");
  return text;
}

// Its processes end when it is closed, as after Ctrl-C. A crash opens no window that waits.
Handle makeJob() {
  Handle job(CreateJobObjectW(nullptr, nullptr), CloseHandle);
  require(job != nullptr, "make a job object");
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags =
      JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
  SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
  return job;
}

}  // namespace

struct Launcher::System {
  Handle input = makeScratchFile();
  Handle output = makeScratchFile();
  Handle error = makeScratchFile();
};

Launcher::Launcher() : system_(std::make_unique<System>()) {}

Launcher::~Launcher() = default;

Execution Launcher::run(const CommandLine& command, const std::string& input, double mostSeconds) {
  const std::array<HANDLE, 3> streams = {system_->input.get(), system_->output.get(),
                                         system_->error.get()};
  fill(streams[0], input);
  fill(streams[1], "");
  fill(streams[2], "");
  const Handle job = makeJob();

  using Clock = std::chrono::steady_clock;
  const Clock::time_point startTime = Clock::now();
  const PROCESS_INFORMATION started = startProcess(command, streams, CREATE_SUSPENDED);
  const Handle process(started.hProcess, CloseHandle);
  const Handle thread(started.hThread, CloseHandle);
  AssignProcessToJobObject(job.get(), process.get());
  ResumeThread(thread.get());

  Usage usage;
  for (bool isRunning = true; isRunning && usage.ending == Ending::kExited;) {
    isRunning = WaitForSingleObject(process.get(), kMillisecondsPerLook) == WAIT_TIMEOUT;
    usage.seconds = std::chrono::duration<double>(Clock::now() - startTime).count();
    usage.ending =
        reasonToStop(usage.seconds, mostSeconds, bytesIn(streams[1]) + bytesIn(streams[2]));
  }
  DWORD exitCode = 1;
  GetExitCodeProcess(process.get(), &exitCode);
  usage.exitCode = static_cast<int>(exitCode);
  PROCESS_MEMORY_COUNTERS memory{};
  GetProcessMemoryInfo(process.get(), &memory, sizeof memory);
  usage.megabytes = static_cast<double>(memory.PeakWorkingSetSize) / (1 << 20);
  TerminateJobObject(job.get(), 1);
  TerminateProcess(process.get(), 1);  // Windows 7 cannot put it in a job if we are in one.
  WaitForSingleObject(process.get(), INFINITE);

  if (usage.ending == Ending::kOutOfSpace) return {usage, "", ""};
  return {usage, contentsOf(streams[1]), contentsOf(streams[2])};
}

}  // namespace antenas
