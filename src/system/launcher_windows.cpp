// Each program runs in a job object, which also holds all that the program starts.
#include <windows.h>

// Only after windows.h.
#include <psapi.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <map>
#include <memory>
#include <stdexcept>
#include <utility>

#include "city/phrases.hpp"
#include "system/launcher.hpp"
#include "system/windows.hpp"

namespace antenas {
namespace {

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

void require(bool hasWorked, const char* what) {
  if (!hasWorked)
    throw std::runtime_error(formatted("cannot %s: Windows error %lu", what, GetLastError()));
}

Handle openStream(const fs::path& name) {
  HANDLE file = CreateFileW(name.c_str(), GENERIC_READ | GENERIC_WRITE,
                            FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                            OPEN_ALWAYS, FILE_ATTRIBUTE_TEMPORARY, nullptr);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as windows.h has it.
  require(file != INVALID_HANDLE_VALUE, "make a temporary file");
  return {file, CloseHandle};
}

std::int64_t bytesIn(HANDLE file) {
  LARGE_INTEGER size{};
  GetFileSizeEx(file, &size);
  return size.QuadPart;
}

// Its processes end when it is closed, as after Ctrl-C. A crash opens no window that waits. Windows
// has no cap on addresses, but has one on what a process commits, as new and malloc() do.
Handle makeJob(bool capsAddresses) {
  Handle job(CreateJobObjectW(nullptr, nullptr), CloseHandle);
  require(job != nullptr, "make a job object");
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                            JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION |
                                            (capsAddresses ? JOB_OBJECT_LIMIT_PROCESS_MEMORY : 0);
  limits.ProcessMemoryLimit = kAddressMegabytes << 20;
  SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
  return job;
}

double peakMegabytesOf(HANDLE process) {
  PROCESS_MEMORY_COUNTERS memory{};
  GetProcessMemoryInfo(process, &memory, sizeof memory);
  return static_cast<double>(memory.PeakWorkingSetSize) / (1 << 20);
}

// The most that one of its living processes has held. The job's own peak is of what they commit,
// which for an interpreter is far more.
double megabytesHeldIn(HANDLE job) {
  struct {  // JOBOBJECT_BASIC_PROCESS_ID_LIST, with room.
    DWORD assigned;
    DWORD listed;
    std::array<ULONG_PTR, 64> ids;
  } processes{};
  QueryInformationJobObject(job, JobObjectBasicProcessIdList, &processes, sizeof processes,
                            nullptr);
  double most = 0;
  for (DWORD index = 0; index < processes.listed; ++index) {
    const Handle process(OpenProcess(PROCESS_QUERY_INFORMATION | PROCESS_VM_READ, FALSE,
                                     static_cast<DWORD>(processes.ids[index])),
                         CloseHandle);
    most = std::max(most, peakMegabytesOf(process.get()));
  }
  return most;
}

double processorSecondsOf(HANDLE job) {
  constexpr double kTicksPerSecond = 1e7;
  JOBOBJECT_BASIC_ACCOUNTING_INFORMATION used{};
  QueryInformationJobObject(job, JobObjectBasicAccountingInformation, &used, sizeof used, nullptr);
  return static_cast<double>(used.TotalUserTime.QuadPart + used.TotalKernelTime.QuadPart) /
         kTicksPerSecond;
}

// Its code and static arrays, which are loaded before it can be put in a job.
DWORD imageBytesOf(const std::string& program) {
  IMAGE_DOS_HEADER stub{};
  IMAGE_NT_HEADERS headers{};
  std::ifstream file(fs::u8path(program), std::ios::binary);
  file.read(reinterpret_cast<char*>(&stub), sizeof stub);
  file.seekg(stub.e_lfanew).read(reinterpret_cast<char*>(&headers), sizeof headers);
  return headers.OptionalHeader.SizeOfImage;
}

class JobSupervisor : public Supervisor {
 public:
  explicit JobSupervisor(fs::path scratch) : scratch_(std::move(scratch)) {}
  ~JobSupervisor() override { removeQuietly(scratch_); }

  Usage execute(std::int64_t run, const CommandLine& command, const Allowance& allowance) override;

 private:
  fs::path scratch_;
};

Usage JobSupervisor::execute(std::int64_t run, const CommandLine& command,
                             const Allowance& allowance) {
  const fs::path folder = folderOfRun(scratch_, run);
  if (allowance.capsAddresses && imageBytesOf(command[0]) > kAddressMegabytes << 20)
    return {Ending::kOutOfAddresses};
  const std::array<Handle, 3> files = {openStream(folder / "0"), openStream(folder / "1"),
                                       openStream(folder / "2")};
  const std::array<HANDLE, 3> streams = {files[0].get(), files[1].get(), files[2].get()};
  const Handle job = makeJob(allowance.capsAddresses);
  if (allowance.isChecked) {  // Later runs go without them too.
    for (const char* name : kOverridesOfChecks) SetEnvironmentVariableA(name, nullptr);
  }

  using Clock = std::chrono::steady_clock;
  const Clock::time_point startTime = Clock::now();
  const PROCESS_INFORMATION started = startProcess(
      command, streams, CREATE_SUSPENDED, (folder / kWorkingFolder).make_preferred().c_str());
  const Handle process(started.hProcess, CloseHandle);
  const Handle thread(started.hThread, CloseHandle);
  AssignProcessToJobObject(job.get(), process.get());
  ResumeThread(thread.get());

  Usage usage;
  for (bool isRunning = true; isRunning && !usage.exceeds(allowance);) {
    isRunning = WaitForSingleObject(process.get(), kMillisecondsPerLook) == WAIT_TIMEOUT;
    usage.seconds = std::chrono::duration<double>(Clock::now() - startTime).count();
    usage.megabytes =
        std::max({usage.megabytes, peakMegabytesOf(process.get()), megabytesHeldIn(job.get())});
    usage.bytesPrinted = bytesIn(streams[1]) + bytesIn(streams[2]);
  }
  DWORD exitCode = 1;
  GetExitCodeProcess(process.get(), &exitCode);
  usage.code = static_cast<int>(exitCode);
  if (exitCode >> 28 == 0xC) usage.ending = Ending::kCrashed;  // As the system's errors start.
  if (usage.exceeds(allowance)) usage.ending = Ending::kStopped;
  TerminateJobObject(job.get(), 1);
  TerminateProcess(process.get(), 1);  // Windows 7 cannot put it in a job if we are in one.
  WaitForSingleObject(process.get(), INFINITE);
  usage.processorSeconds = processorSecondsOf(job.get());
  return usage;
}

}  // namespace

std::string nameOfCrash(int code) {
  const std::map<DWORD, std::string> names = {
      {0xC0000005, "access violation"},
      {0xC000001D, "illegal instruction"},
      {0xC000007B, "a DLL is for another processor: link with -static"},
      {0xC0000094, "division by zero"},
      {0xC00000FD, "stack overflow; -Wl,--stack,83886080 links it with the judge's stack"},
      {0xC0000135, "a DLL is missing: link with -static"},
      {0xC0000139, "a DLL has the wrong version: link with -static"},
      {0xC0000374, "heap corruption"},
      {0xC0000409, "aborted"}};
  const auto name = names.find(code);
  return name == names.end() ? formatted("exception 0x%X", static_cast<unsigned>(code))
                             : name->second;
}

std::unique_ptr<Supervisor> makeSupervisor(const fs::path& scratch) {
  // Programs inherit the mode, so a missing DLL opens no window either.
  SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
  const wchar_t* const usersOwn = _wgetenv(L"CLASSPATH");
  const std::string classPath =
      classPathOfRuns(usersOwn == nullptr ? "" : fs::path(usersOwn).u8string());
  SetEnvironmentVariableW(L"CLASSPATH", fs::u8path(classPath).c_str());
  return std::make_unique<JobSupervisor>(scratch);
}

}  // namespace antenas
