// A new process counts the memory of its parent as its own, even after exec(). So all programs are
// started by a helper, which is forked while we are still small. It takes orders through a pipe.
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <sstream>
#include <system_error>

#include "benchmark/launch/launcher.hpp"
#include "benchmark/launch/posix.hpp"
#include "cli/descriptors.hpp"

namespace antenas {
namespace {

// The words of the command line follow it, each with a zero at its end.
struct Order {
  double mostSeconds;
  std::size_t bytes;
};

struct Report {
  Usage usage;
  int startError = 0;
};

void require(bool hasWorked, const std::string& what) {
  if (!hasWorked) throw std::system_error(errno, std::generic_category(), "cannot " + what);
}

template <class Record>
bool send(int descriptor, const Record& record) {
  return writeAll(descriptor, {reinterpret_cast<const char*>(&record), sizeof record});
}

bool receive(int descriptor, void* place, std::size_t bytes) {
  for (std::size_t done = 0; done < bytes;) {
    const auto length =
        readSome(descriptor, static_cast<char*>(place) + done, static_cast<unsigned>(bytes - done));
    if (length <= 0) return false;
    done += length;
  }
  return true;
}

// No program inherits it, and it is none of the three streams, even if one of ours is closed.
int keptApart(int descriptor) {
  const int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  close(descriptor);
  return copy;
}

struct Pipe {
  Pipe() {
    std::array<int, 2> ends{};
    require(pipe(ends.data()) == 0, "make a pipe");
    readEnd = keptApart(ends[0]);
    writeEnd = keptApart(ends[1]);
  }

  int readEnd;
  int writeEnd;
};

// It has no name, so it is gone however we end.
int makeScratchFile() {
  std::error_code isMissing;
  const std::filesystem::path folder = std::filesystem::temp_directory_path(isMissing);
  std::string name = (isMissing ? "/tmp" : folder.string()) + "/antenas-XXXXXX";
  const int descriptor = mkstemp(name.data());
  require(descriptor >= 0, "make the temporary file " + name);
  unlink(name.c_str());
  return keptApart(descriptor);
}

std::int64_t bytesIn(int file) {
  struct stat status {};
  return fstat(file, &status) == 0 ? status.st_size : 0;
}

void fill(int file, const std::string& text) {
  lseek(file, 0, SEEK_SET);
  require(ftruncate(file, 0) == 0 && writeAll(file, text), "write a temporary file");
  lseek(file, 0, SEEK_SET);
}

std::string contentsOf(int file) {
  std::string text(static_cast<std::size_t>(bytesIn(file)), '\0');
  lseek(file, 0, SEEK_SET);
  require(receive(file, text.data(), text.size()), "read a temporary file");
  return text;
}

// In a process group of its own. Sets `error` if it does not start.
pid_t start(const CommandLine& command, int& error) {
  const std::vector<char*> arguments = argumentsOf(command);
  const Pipe fault;
  const pid_t program = fork();
  if (program == 0) {
    setpgid(0, 0);
    std::signal(SIGPIPE, SIG_DFL);
    execvp(arguments[0], arguments.data());
    send(fault.writeEnd, errno);
    _exit(1);
  }
  if (program < 0) error = errno;
  close(fault.writeEnd);
  receive(fault.readEnd, &error, sizeof error);
  close(fault.readEnd);
  return program;
}

// The helper's work on one order. It stops the program if `client` has gone, as after Ctrl-C.
Report supervise(const CommandLine& command, double mostSeconds, pid_t client) {
#ifdef __APPLE__
  constexpr double kUnitsPerMegabyte = 1 << 20;
#else
  constexpr double kUnitsPerMegabyte = 1 << 10;
#endif
  using Clock = std::chrono::steady_clock;
  const auto seconds = [startTime = Clock::now()] {
    return std::chrono::duration<double>(Clock::now() - startTime).count();
  };
  Report report;
  const pid_t program = start(command, report.startError);
  if (program < 0) return report;

  Ending ending = Ending::kExited;
  const auto look = [&] {
    if (ending == Ending::kExited)
      ending =
          reasonToStop(seconds(), mostSeconds, bytesIn(STDOUT_FILENO) + bytesIn(STDERR_FILENO));
  };
  int status = 0;
  rusage usage{};
  while (wait4(program, &status, 0, &usage) < 0 && errno == EINTR) {
    look();
    if (ending == Ending::kExited && getppid() == client) continue;
    kill(-program, SIGKILL);
    kill(program, SIGKILL);  // It may have left its group.
  }
  look();
  if (ending == Ending::kExited && !WIFEXITED(status)) ending = Ending::kCrashed;
  report.usage = {ending, WEXITSTATUS(status), seconds(),
                  static_cast<double>(usage.ru_maxrss) / kUnitsPerMegabyte};
  kill(-program, SIGKILL);
  return report;
}

// From now on, a wait is interrupted whenever it is time for a look.
void startTicking() {
  struct sigaction tick {};
  tick.sa_handler = [](int /*number*/) {};
  sigaction(SIGALRM, &tick, nullptr);
  sigset_t none{};
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  constexpr timeval kPause{0, kMillisecondsPerLook * 1000};
  constexpr itimerval kTimer{kPause, kPause};
  setitimer(ITIMER_REAL, &kTimer, nullptr);
}

void serve(int orders, int reports, pid_t client) {
  setpgid(0, 0);  // So that it outlives a Ctrl-C for long enough to stop the program.
  std::signal(SIGCHLD, SIG_DFL);
  startTicking();
  for (Order order{}; receive(orders, &order, sizeof order);) {
    std::string bytes(order.bytes, '\0');
    if (!receive(orders, bytes.data(), bytes.size())) return;
    CommandLine command;
    std::istringstream words(bytes);
    for (std::string word; std::getline(words, word, '\0');) command.push_back(word);
    send(reports, supervise(command, order.mostSeconds, client));
  }
}

}  // namespace

struct Launcher::System {
  std::array<int, 3> streams = {makeScratchFile(), makeScratchFile(), makeScratchFile()};
  Pipe orders;
  Pipe reports;
  pid_t helper = 0;
};

Launcher::Launcher() : system_(std::make_unique<System>()) {
  auto& [streams, orders, reports, helper] = *system_;
  std::signal(SIGPIPE, SIG_IGN);
  const pid_t client = getpid();
  helper = fork();
  require(helper >= 0, "start a process");
  if (helper == 0) {
    close(orders.writeEnd);
    for (int stream = 0; stream < 3; ++stream) dup2(streams[stream], stream);
    serve(orders.readEnd, reports.writeEnd, client);
    _exit(0);
  }
  close(orders.readEnd);
  close(reports.writeEnd);
}

Launcher::~Launcher() {
  const auto& [streams, orders, reports, helper] = *system_;
  for (const int descriptor :
       {streams[0], streams[1], streams[2], orders.writeEnd, reports.readEnd})
    close(descriptor);
  waitpid(helper, nullptr, 0);
}

Execution Launcher::run(const CommandLine& command, const std::string& input, double mostSeconds) {
  const auto& [streams, orders, reports, helper] = *system_;
  fill(streams[0], input);
  fill(streams[1], "");
  fill(streams[2], "");
  std::string words;
  for (const std::string& word : command) words += word + '\0';
  Report report;
  if (!send(orders.writeEnd, Order{mostSeconds, words.size()}) ||
      !writeAll(orders.writeEnd, words) || !receive(reports.readEnd, &report, sizeof report))
    throw std::runtime_error("the process that starts the programs has ended");
  errno = report.startError;
  require(report.startError == 0, "start " + command[0]);
  if (report.usage.ending == Ending::kOutOfSpace) return {report.usage, "", ""};
  return {report.usage, contentsOf(streams[1]), contentsOf(streams[2])};
}

}  // namespace antenas
