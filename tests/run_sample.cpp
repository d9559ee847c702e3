// run_sample [--source FILE] SAMPLE PROGRAM [ARGUMENT...]
//
// Gives SAMPLE.in to the program, under the local judge and with no time limit. The answer must
// have no more antennas than SAMPLE.out. FILE is the program's source, which may say that it counts
// from 0: the sample then does too.
#include <cstdlib>
#include <exception>
#include <filesystem>
#include <regex>
#include <sstream>
#include <stdexcept>
#include <string>

#include "cli/files.hpp"
#include "verdict/run.hpp"

namespace antenas {
namespace {

bool countsFromZero(const std::string& source) {
  const std::regex setting(R"(^[^/]*\bint\s+kUsualOrigin\s*[={]\s*0\b)");
  std::istringstream lines(source);
  for (std::string line; std::getline(lines, line);) {
    if (line.find("kUsualOrigin") != std::string::npos && std::regex_search(line, setting))
      return true;
  }
  return false;
}

// AddressSanitizer would hold on to 256 MB that a program has freed. A user's own options still
// win.
void limitSanitizersMemory() {
#ifndef _WIN32
  const char* const own = std::getenv("ASAN_OPTIONS");
  const std::string options = std::string("quarantine_size_mb=4:") + (own != nullptr ? own : "");
  setenv("ASAN_OPTIONS", options.c_str(), 1);
#endif
}

// Empty if it passes.
std::string faultOf(CommandLine words) {
  limitSanitizersMemory();
  Launcher launcher;
  const bool hasSource = words.size() > 2 && words[0] == "--source";
  const bool isFromZero = hasSource && countsFromZero(bytesOf(words[1]));
  if (hasSource) words.erase(words.begin(), words.begin() + 2);
  if (words.size() < 2)
    throw std::invalid_argument("usage: [--source FILE] SAMPLE PROGRAM [ARGUMENT...]");

  std::istringstream input(bytesOf(words[0] + ".in"));
  std::istringstream output(bytesOf(words[0] + ".out"));
  Case task = readCase(input);
  const Cover expected = readAnswer(output, task.origin);
  if (const auto fault = findFault(task, expected))
    throw InputError(words[0] + ".out is no cover: " + *fault);
  if (isFromZero) task.origin = 0;

  const CommandLine command(words.begin() + 1, words.end());
  Run run = judgeRun(launcher, {command[0], command}, task, kNoLimit);
  applyCap(run, task.city, sizeOf(expected));
  if (!run.fault.empty()) return run.fault;
  if (!run.warning.empty()) return "too much output: " + run.warning;
  if (run.antennas <= sizeOf(expected)) return "";
  return formatted("poor: a cover of %d antennas, and the sample's answer has %d", run.antennas,
                   sizeOf(expected));
}

template <class Character>
int exitCodeOf(int argc, Character** argv) try {
  CommandLine words;
  for (int index = 1; index < argc; ++index)
    words.push_back(std::filesystem::path(argv[index]).u8string());
  const std::string fault = faultOf(words);
  if (!fault.empty()) printLineAside(fault);
  return fault.empty() ? 0 : 1;
} catch (const std::exception& error) {
  printLineAside(std::string("run_sample: ") + error.what());
  return 2;
}

}  // namespace
}  // namespace antenas

#ifdef _WIN32
int wmain(int argc, wchar_t** argv) {
#else
int main(int argc, char** argv) {
#endif
  return antenas::exitCodeOf(argc, argv);
}
