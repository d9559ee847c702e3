// A new process counts the memory of its parent as its own, even after exec(). So all programs are
// started by a helper, which is forked while we are still small. It takes orders through a pipe.
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <sstream>
#include <system_error>

#include "system/descendants.hpp"
#include "system/descriptors.hpp"
#include "system/launcher.hpp"
#include "system/posix.hpp"
#include "system/streams.hpp"

namespace antenas {
namespace {

// Words follow it, each with a zero at its end: the run's folder, and the command line.
struct Order {
  Allowance allowance;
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

std::int64_t bytesIn(int file) {
  struct stat status {};
  return fstat(file, &status) == 0 ? status.st_size : 0;
}

// As far as the shell's hard limit lets us.
void setLimit(decltype(RLIMIT_AS) resource, rlim_t bytes) {
  rlimit limit{bytes, bytes};
  if (setrlimit(resource, &limit) == 0 || getrlimit(resource, &limit) != 0) return;
  limit.rlim_cur = std::min(bytes, limit.rlim_max);
  setrlimit(resource, &limit);
}

// In a process group of its own. Sets `error` if it does not start.
pid_t start(const fs::path& folder, const CommandLine& command, const Allowance& allowance,
            int& error) {
  const std::vector<char*> arguments = argumentsOf(command);
  const fs::path working = folder / kWorkingFolder;
  const Pipe fault;
  const pid_t program = fork();
  if (program == 0) {
    setpgid(0, 0);
    endWithOurParent();
    std::signal(SIGPIPE, SIG_DFL);
    setLimit(RLIMIT_CORE, 0);
    setLimit(RLIMIT_STACK, RLIM_INFINITY);
    if (chdir(working.c_str()) == 0) {
      // Not even root can write in a folder that is gone.
      if (!allowance.mayWrite && rmdir(working.c_str()) == 0) rmdir(working.parent_path().c_str());
      if (allowance.capsAddresses) setLimit(RLIMIT_AS, kAddressMegabytes << 20);
      execvp(arguments[0], arguments.data());
    }
    send(fault.writeEnd, errno);
    _exit(1);
  }
  if (program < 0) error = errno;
  close(fault.writeEnd);
  receive(fault.readEnd, &error, sizeof error);
  close(fault.readEnd);
  return program;
}

double processorSecondsOfEndedChildren() {
  rusage used{};
  getrusage(RUSAGE_CHILDREN, &used);
  return static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
         static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
}

// The helper's work on one order. It stops the program if `client` has gone, as after Ctrl-C.
Report supervise(const fs::path& folder, const CommandLine& command, const Allowance& allowance,
                 pid_t client) {
#ifdef __APPLE__
  constexpr double kUnitsPerMegabyte = 1 << 20;
#else
  constexpr double kUnitsPerMegabyte = 1 << 10;
#endif
  using Clock = std::chrono::steady_clock;
  const Clock::time_point startTime = Clock::now();
  const double secondsOfOthers = processorSecondsOfEndedChildren();
  Report report;
  const pid_t program = start(folder, command, allowance, report.startError);
  if (program < 0) return report;

  Usage& usage = report.usage;
  const auto look = [&](double megabytes) {
    usage.seconds = std::chrono::duration<double>(Clock::now() - startTime).count();
    usage.megabytes = std::max(usage.megabytes, megabytes);
    usage.bytesPrinted = bytesIn(STDOUT_FILENO) + bytesIn(STDERR_FILENO);
    if (usage.exceeds(allowance) || getppid() != client) usage.ending = Ending::kStopped;
  };
  int status = 0;
  rusage resources{};
  while (wait4(program, &status, 0, &resources) < 0 && errno == EINTR) {
    look(megabytesHeldBy(program));
    if (usage.ending == Ending::kStopped) kill(program, SIGKILL);
  }
  if (usage.ending != Ending::kStopped && !WIFEXITED(status)) usage.ending = Ending::kCrashed;
  usage.code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
  look(static_cast<double>(resources.ru_maxrss) / kUnitsPerMegabyte);
  kill(-program, SIGKILL);
  endOurDescendants();
  usage.processorSeconds = processorSecondsOfEndedChildren() - secondsOfOthers;
  return report;
}

// From now on, a wait is interrupted whenever it is time for a look. A signal to end is no more
// than that: the helper ends after its client, once it has stopped the program and tidied up.
void startTicking() {
  struct sigaction tick {};
  tick.sa_handler = [](int /*number*/) {};
  for (const int number : {SIGALRM, SIGTERM, SIGINT, SIGHUP}) sigaction(number, &tick, nullptr);
  sigset_t none{};
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  constexpr timeval kPause{0, kMillisecondsPerLook * 1000};
  constexpr itimerval kTimer{kPause, kPause};
  setitimer(ITIMER_REAL, &kTimer, nullptr);
}

void setVariables() {
  // Java looks for a class in the current folder, which is no longer the user's.
  setenv("CLASSPATH", (variable("CLASSPATH") + ':' + fs::current_path().string()).c_str(), 1);
  // AddressSanitizer would hold on to 256 MB that a program has freed. The user's options win.
  setenv("ASAN_OPTIONS", ("quarantine_size_mb=4:" + variable("ASAN_OPTIONS")).c_str(), 1);
}

void serve(int orders, int reports, pid_t client) {
  setpgid(0, 0);  // So that it outlives a Ctrl-C for long enough to stop the program.
  std::signal(SIGCHLD, SIG_DFL);
  adoptOrphans();
  startTicking();
  for (Order order{}; receive(orders, &order, sizeof order);) {
    std::string bytes(order.bytes, '\0');
    if (!receive(orders, bytes.data(), bytes.size())) return;
    std::istringstream words(bytes);
    std::string folder;
    std::getline(words, folder, '\0');
    for (int stream = 0; stream < 3; ++stream) {
      close(stream);
      const std::string file = folder + '/' + std::to_string(stream);
      if (open(file.c_str(), O_RDWR | O_CREAT, S_IRUSR | S_IWUSR) != stream) return;
    }
    CommandLine command;
    for (std::string word; std::getline(words, word, '\0');) command.push_back(word);
    send(reports, supervise(folder, command, order.allowance, client));
  }
}

}  // namespace

std::string nameOfCrash(int code) {
  return strsignal(code) + std::string(code == SIGFPE ? ", as after a division by zero" : "");
}

struct Launcher::System {
  Pipe orders;
  Pipe reports;
  pid_t helper = 0;
};

Launcher::Launcher() : system_(std::make_unique<System>()) {
  auto& [orders, reports, helper] = *system_;
  surviveClosedPipes();
  setVariables();
  const pid_t client = getpid();
  helper = fork();
  require(helper >= 0, "start a process");
  if (helper == 0) {
    close(orders.writeEnd);
    serve(orders.readEnd, reports.writeEnd, client);
    std::error_code isLocked;
    fs::remove_all(scratch_, isLocked);
    _exit(0);
  }
  close(orders.readEnd);
  close(reports.writeEnd);
}

Launcher::~Launcher() {
  close(system_->orders.writeEnd);
  close(system_->reports.readEnd);
  waitpid(system_->helper, nullptr, 0);
}

Usage Launcher::execute(const fs::path& folder, const CommandLine& command,
                        const Allowance& allowance) {
  const auto& [orders, reports, helper] = *system_;
  std::string words = folder.string() + '\0';
  for (const std::string& word : command) words += word + '\0';
  Report report;
  if (!send(orders.writeEnd, Order{allowance, words.size()}) || !writeAll(orders.writeEnd, words) ||
      !receive(reports.readEnd, &report, sizeof report))
    throw std::runtime_error("the process that starts the programs has ended");
  errno = report.startError;
  require(report.startError == 0, "start " + command[0]);
  return report.usage;
}

std::string Launcher::printedIn(const fs::path& stream) {
  return bytesOf(stream.string());
}

}  // namespace antenas
