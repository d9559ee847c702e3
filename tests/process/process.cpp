#include "process/process.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <future>
#include <utility>

#include "process/system.hpp"

namespace antenas {
namespace {

constexpr unsigned kChunkBytes = 4096;
constexpr std::size_t kMostBytes = 32 << 20;  // A program may print without end.

void closeOnce(int& descriptor) {
  if (descriptor >= 0) close(std::exchange(descriptor, -1));
}

std::string readLine(int descriptor) {
  std::string line;
  for (char byte = 0; read(descriptor, &byte, 1) == 1 && byte != '\n';) line += byte;
  return line;
}

std::string readToEnd(int& descriptor) {
  std::string text;
  std::array<char, kChunkBytes> chunk{};
  while (descriptor >= 0) {
    const auto length = read(descriptor, chunk.data(), kChunkBytes);
    if (length <= 0) closeOnce(descriptor);
    if (length > 0 && text.size() < kMostBytes) text.append(chunk.data(), length);
  }
  text.erase(std::remove(text.begin(), text.end(), '\r'), text.end());
  return text;
}

}  // namespace

Process::Process(const std::vector<std::string>& command, Pipes pipes) {
  const auto [theirInput, ourInput] = makePipe();
  const auto [ourOutput, theirOutput] = makePipe();
  const auto [ourError, theirError] = makePipe();
  const std::array<int, 3> theirs = {theirInput, theirOutput, theirError};
  if (pipes == Pipes::kDoNotWait) std::for_each(theirs.begin(), theirs.end(), stopWaiting);
  handle_ = startProgram(command, theirs);
  for (const int descriptor : theirs) close(descriptor);
  input_ = ourInput;
  output_ = ourOutput;
  error_ = ourError;
}

void Process::write(const std::string& text) const {
  for (std::size_t done = 0; done < text.size();) {
    const auto wanted =
        static_cast<unsigned>(std::min<std::size_t>(text.size() - done, kChunkBytes));
    const auto length = ::write(input_, text.data() + done, wanted);
    if (length <= 0) return;
    done += length;
  }
}

void Process::closeInput() {
  closeOnce(input_);
}

void Process::closeOutput() {
  closeOnce(output_);
}

std::string Process::readOutputLine() const {
  return readLine(output_);
}

std::string Process::readErrorLine() const {
  return readLine(error_);
}

void Process::signal(int number) const {
  signalProgram(handle_, number);
}

Outcome Process::finish() {
  Outcome outcome;
  // At the same time, as a program blocks on whichever pipe is full.
  auto errors = std::async(std::launch::async, [&] { return readToEnd(error_); });
  outcome.out = readToEnd(output_);
  outcome.err = errors.get();
  outcome.exitCode = waitForProgram(handle_);
  return outcome;
}

Outcome runProcess(const std::vector<std::string>& command, const std::string& input) {
  Process process(command);
  const auto feeding = std::async(std::launch::async, [&] {
    process.write(input);
    process.closeInput();
  });
  return process.finish();
}

}  // namespace antenas
