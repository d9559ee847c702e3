// For tests of the target `verdict`, with small programs in place of the contest program's builds.
// Its times are not tested.
#pragma once

#include <regex>
#include <string>
#include <vector>

#include "benchmark/fixture.hpp"

namespace antenas {

class Upload : public Benchmark {
 protected:
  using Words = std::vector<std::string>;

  void SetUp() override {
    Benchmark::SetUp();
    write("cases/two/zero.in", "2 4 3 1\n0 0\n");
    for (const char* file : {"packed", "symbols", "source"}) write(file, "");
  }

  static constexpr const char* kAssertOfGlibc =
      "antenas_omegaup: /my build/antenas_omegaup.cpp:31: void Aa(): Assertion `side < 0' failed.";

  // An upload that crashes with these last words.
  static Words failingAt(const std::string& words) { return {"./pupil.exe", "complain", words}; }

  // With `start` before the command, such as `env`.
  static Outcome wholeVerdictOn(const Words& upload, const Words& checked, Words start = {}) {
    start.insert(start.end(), {ANTENAS_VERDICT, "packed", "symbols", "source", ANTENAS_FAULTY_LINES,
                               "cases/two"});
    start.insert(start.end(), upload.begin(), upload.end());
    start.emplace_back("--checked");
    start.insert(start.end(), checked.begin(), checked.end());
    return runProcess(start);
  }

  // Without the notes that depend on the compiler and the clock.
  static Outcome verdictOn(const Words& upload, const Words& checked = {ANTENAS_FAULTY, "nothing"},
                           const Words& start = {}) {
    Outcome outcome = wholeVerdictOn(upload, checked, start);
    outcome.err = std::regex_replace(
        outcome.err, std::regex("note: the (checked build has fewer|slowest run).*\n"), "");
    return outcome;
  }
};

}  // namespace antenas
