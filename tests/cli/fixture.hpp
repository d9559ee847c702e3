// For tests that run the built programs as a user would.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iterator>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "process/process.hpp"

namespace antenas {

// With LF line ends, however it was checked out.
inline std::string contentsOf(const std::string& path) {
  std::ifstream file(std::filesystem::u8path(path), std::ios::binary);
  std::string text(std::istreambuf_iterator<char>(file), {});
  text.erase(std::remove(text.begin(), text.end(), '\r'), text.end());
  return text;
}

inline testing::AssertionResult has(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "'" << part << "' is not in: " << text;
}

// A command line that starts with the name of a built program. A word may be in single quotes.
inline std::vector<std::string> wordsOf(const std::string& line) {
  std::istringstream stream(line);
  std::vector<std::string> words;
  for (std::string word; stream >> std::quoted(word, '\'');) words.push_back(word);
  const std::map<std::string, std::string> programs = {{"antenas", ANTENAS_COMMAND},
                                                       {"antenas_omegaup", ANTENAS_JUDGE},
                                                       {"antenas_single", ANTENAS_SINGLE},
                                                       {"antenas_packer", ANTENAS_PACKER},
                                                       {"antenas_benchmark", ANTENAS_BENCHMARK}};
  words[0] = programs.at(words[0]);
  return words;
}

// Each test runs in a folder of its own, with the statement's example and a hard case in it.
class Command : public testing::Test {
 protected:
  void SetUp() override {
    const testing::TestInfo& test = *testing::UnitTest::GetInstance()->current_test_info();
    folder_ = home_ / (std::string("scratch-") + test.test_suite_name() + "-" + test.name());
    std::filesystem::create_directories(folder_);
    std::filesystem::current_path(folder_);
    write("case", "10 10 7 3\n8 3\n5 7\n2 3\n");
    write("answer", "2\n9 7\n3 8\n");
    write("hard", contentsOf(ANTENAS_SAMPLES "/benchmark/hard/uniform-93x93-L03-A350.in"));
  }

  void TearDown() override {
    std::filesystem::current_path(home_);
    std::filesystem::remove_all(folder_);
  }

  static void write(const std::string& name, const std::string& text) {
    std::ofstream(std::filesystem::u8path(name), std::ios::binary) << text;
  }

  static Outcome run(const std::string& line, const std::string& input = "") {
    return runProcess(wordsOf(line), input);
  }

  static void expectRefusal(const Outcome& outcome, int exitCode, const std::string& cause) {
    SCOPED_TRACE(cause);
    EXPECT_EQ(outcome.exitCode, exitCode);
    EXPECT_EQ(outcome.out, "");
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1);
    EXPECT_TRUE(has(outcome.err, cause));
  }

  static void expectOutput(const Outcome& outcome, int exitCode, const std::string& out) {
    EXPECT_EQ(outcome.exitCode, exitCode) << out << outcome.err;
    EXPECT_EQ(outcome.out, out);
  }

 private:
  std::filesystem::path home_ = std::filesystem::current_path();
  std::filesystem::path folder_;
};

}  // namespace antenas
