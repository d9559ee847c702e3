#include "cli/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <istream>
#include <system_error>

#include "system/descriptors.hpp"
#include "system/input_buffer.hpp"

namespace antenas {
namespace {

// How long a pipe may be idle after the last pair. A case has to fit into the contest's second, and
// the program that writes an answer has that whole second.
constexpr std::chrono::milliseconds kPatienceForCase{50};
constexpr std::chrono::milliseconds kPatienceForAnswer{1000};

Source prepare(int descriptor) {
  if (isatty(descriptor) != 0) return Source::kTerminal;
#ifdef _WIN32
  setmode(descriptor, O_BINARY);  // Text mode would cut UTF-16 short at any byte like Ctrl-Z.
#endif
  return Source::kPipe;  // A plain file is never idle, so it is read to its end.
}

// Not by std::filesystem, which on Windows throws at a name with an accent. There, stat() refuses
// a name that ends in a separator.
bool isFolder(const std::string& path) {
  const bool endsInSeparator = !path.empty() && (path.back() == '/' || path.back() == '\\');
  struct stat status {};
  return stat((endsInSeparator ? path + '.' : path).c_str(), &status) == 0 &&
         S_ISDIR(status.st_mode);
}

template <class Reader>
auto load(const std::string& path, std::chrono::milliseconds patience, Reader read) {
  const std::string name = path == "-" ? "standard input" : path;
  try {
    if (path != "-" && isFolder(path)) throw InputError("this is a folder, not a file");
    const int descriptor = path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY);
    if (descriptor < 0) throw InputError("cannot open: " + std::generic_category().message(errno));
    InputBuffer buffer(descriptor, patience);
    std::istream input(&buffer);
    return read(input, prepare(descriptor));
  } catch (const InputError& error) {
    throw InputError(name + ": " + error.what());
  }
}

}  // namespace

bool isTerminal(Stream stream) {
  return isatty(static_cast<int>(stream)) != 0;
}

Case loadCase(const std::string& path, std::optional<int> origin) {
  Case loaded = load(path, kPatienceForCase, [&](std::istream& input, Source source) {
    return readCase(input, origin, source);
  });
  if (!origin && loaded.origin == 0) {
    printMessage(
        "note: the case has a coordinate 0, so rows and columns count from 0, in answers too");
  }
  return loaded;
}

PrintedAnswer loadAnswer(const std::string& path, int origin) {
  return load(path, kPatienceForAnswer, [&](std::istream& input, Source source) {
    return readPrintedAnswer(input, origin, source);
  });
}

void print(const std::string& text) {
  if (writeAll(STDOUT_FILENO, text)) return;
  if (errno == EPIPE) throw ClosedOutput();
  throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

void printAside(const std::string& text) {
  writeAll(STDERR_FILENO, text);
}

void printLineAside(std::string line) {
  std::replace_if(
      line.begin(), line.end(), [](unsigned char byte) { return byte < ' '; }, '?');
  printAside(line + "\n");
}

void printMessage(const std::string& message) {
  printLineAside("antenas: " + message);
}

}  // namespace antenas
