// A new process counts the memory of its parent as its own, even after exec(). So all programs are
// started by a helper, which is forked while we are still small. A byte through a socket tells it
// of an order, and another tells us that the order is done.
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <system_error>
#include <utility>

#include "system/launcher.hpp"
#include "system/posix.hpp"
#include "system/streams.hpp"

namespace antenas {
namespace {

// In memory that we share with the helper. The command line is a file in the run's folder.
struct Order {
  std::int64_t run;
  Allowance allowance;
  Usage usage{};
  int startError = 0;
};

void require(bool hasWorked, const std::string& what) {
  if (!hasWorked) throw std::system_error(errno, std::generic_category(), "cannot " + what);
}

// False if the other side has gone.
bool waitForByte(int socket) {
  char byte = 0;
  return readSome(socket, &byte, 1) == 1;
}

// No program inherits it, and it is none of the three streams, even if one of ours is closed.
int keptApart(int descriptor) {
  const int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  close(descriptor);
  return copy;
}

std::int64_t bytesIn(int file) {
  struct stat status {};
  return fstat(file, &status) == 0 ? status.st_size : 0;
}

// As far as the shell's hard limit lets us. The program itself may raise it up to `mostBytes`.
void setLimit(decltype(RLIMIT_AS) resource, rlim_t bytes, rlim_t mostBytes) {
  rlimit limit{bytes, mostBytes};
  if (setrlimit(resource, &limit) == 0 || getrlimit(resource, &limit) != 0) return;
  limit.rlim_cur = std::min(bytes, limit.rlim_max);
  setrlimit(resource, &limit);
}

// In a process group of its own. Returns only if it cannot, with the cause in errno.
void becomeProgram(const fs::path& folder, const Allowance& allowance) {
  std::ifstream words(folder / "command");
  CommandLine command;
  for (std::string word; std::getline(words, word, '\0');) command.push_back(word);
  words.close();
  const std::vector<char*> arguments = argumentsOf(command);
  const fs::path working = folder / kWorkingFolder;

  setpgid(0, 0);
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);  // It ends even if the helper is killed.
#endif
  std::signal(SIGPIPE, SIG_DFL);
  if (chdir(working.c_str()) != 0) return;
  // Not even root can write in a folder that is gone.
  if (!allowance.mayWrite && rmdir(working.c_str()) == 0) rmdir(working.parent_path().c_str());
  if (allowance.isChecked) {
    for (const char* name : kOverridesOfChecks) unsetenv(name);
  }
  const rlim_t addresses = allowance.capsAddresses ? kAddressMegabytes << 20 : RLIM_INFINITY;
  setLimit(RLIMIT_CORE, 0, 0);
  setLimit(RLIMIT_STACK, allowance.limitsStack ? kStackMegabytes << 20 : RLIM_INFINITY,
           RLIM_INFINITY);
  setLimit(RLIMIT_AS, addresses, addresses);
  execvp(arguments[0], arguments.data());
}

double processorSecondsOfEndedChildren() {
  rusage used{};
  getrusage(RUSAGE_CHILDREN, &used);
  return static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
         static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
}

// Its process, or -1. If either fork() or exec() fails, the order has the cause.
pid_t startProgram(const fs::path& folder, Order& order) {
  const pid_t program = fork();
  if (program < 0) {
    order.startError = errno;
  } else if (program == 0) {
    becomeProgram(folder, order.allowance);
    order.startError = errno;
    _exit(1);
  }
  return program;
}

// The helper's work on one order. It stops the program if `client` has gone, as after Ctrl-C.
void supervise(const fs::path& folder, Order& order, pid_t client) {
#ifdef __APPLE__
  constexpr double kUnitsPerMegabyte = 1 << 20;
#else
  constexpr double kUnitsPerMegabyte = 1 << 10;
#endif
  using Clock = std::chrono::steady_clock;
  const Clock::time_point startTime = Clock::now();
  const double secondsOfOthers = processorSecondsOfEndedChildren();
  const pid_t program = startProgram(folder, order);
  if (program < 0) return;

  Usage& usage = order.usage;
  const auto look = [&](double megabytes) {
    usage.seconds = std::chrono::duration<double>(Clock::now() - startTime).count();
    usage.megabytes = std::max(usage.megabytes, megabytes);
    usage.bytesPrinted = bytesIn(STDOUT_FILENO) + bytesIn(STDERR_FILENO);
    if (usage.exceeds(order.allowance) || getppid() != client) usage.ending = Ending::kStopped;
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

void serve(const fs::path& scratch, Order& order, int socket, pid_t client) {
  setpgid(0, 0);  // So that it outlives a Ctrl-C for long enough to stop the program.
  std::signal(SIGCHLD, SIG_DFL);
#ifdef __linux__
  prctl(PR_SET_CHILD_SUBREAPER, 1);  // A descendant whose parent ends becomes our child.
#endif
  startTicking();
  while (waitForByte(socket)) {
    const fs::path folder = folderOfRun(scratch, order.run);
    for (int stream = 0; stream < 3; ++stream) {
      close(stream);
      const fs::path file = folder / std::to_string(stream);
      if (open(file.c_str(), O_RDWR | O_CREAT, S_IRUSR | S_IWUSR) != stream) return;
    }
    supervise(folder, order, client);
    writeAll(socket, ".");
  }
}

Order* makeSharedOrder() {
  void* const memory =
      mmap(nullptr, sizeof(Order), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
  require(memory != MAP_FAILED, "start a process");
  return new (memory) Order{};
}

// Our side of the helper.
class HelperClient : public Supervisor {
 public:
  explicit HelperClient(fs::path scratch) : scratch_(std::move(scratch)) {
    std::array<int, 2> ends{};
    require(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0, "start a process");
    const auto [ourEnd, helpersEnd] = ends;
    const pid_t client = getpid();
    helper_ = fork();
    require(helper_ >= 0, "start a process");
    if (helper_ == 0) {
      close(ourEnd);
      serve(scratch_, *order_, keptApart(helpersEnd), client);
      removeQuietly(scratch_);
      _exit(0);
    }
    close(helpersEnd);
    socket_ = keptApart(ourEnd);
  }
  HelperClient(const HelperClient&) = delete;
  HelperClient& operator=(const HelperClient&) = delete;

  ~HelperClient() override {
    close(socket_);
    waitpid(helper_, nullptr, 0);
  }

  Usage execute(std::int64_t run, const CommandLine& command, const Allowance& allowance) override {
    std::string words;
    for (const std::string& word : command) words += word + '\0';
    writeFile(folderOfRun(scratch_, run) / "command", words);
    *order_ = {run, allowance};
    if (!writeAll(socket_, ".") || !waitForByte(socket_))
      throw std::runtime_error("the process that starts the programs has ended");
    if (order_->startError != 0)
      throw std::system_error(order_->startError, std::generic_category(),
                              "cannot start " + command[0]);
    return order_->usage;
  }

 private:
  fs::path scratch_;
  Order* order_ = makeSharedOrder();
  pid_t helper_ = 0;
  int socket_ = 0;
};

}  // namespace

std::string nameOfCrash(int code) {
  return strsignal(code) + std::string(code == SIGFPE ? ", as after a division by zero" : "");
}

std::unique_ptr<Supervisor> makeSupervisor(const fs::path& scratch) {
  surviveClosedPipes();
  setenv("CLASSPATH", classPathOfRuns(variable("CLASSPATH")).c_str(), 1);
  // AddressSanitizer would hold on to 256 MB that a program has freed, and would not start behind a
  // preloaded library. The user's options win.
  const std::string options = "quarantine_size_mb=4:verify_asan_link_order=0:";
  setenv("ASAN_OPTIONS", (options + variable("ASAN_OPTIONS")).c_str(), 1);
  return std::make_unique<HelperClient>(scratch);
}

}  // namespace antenas
