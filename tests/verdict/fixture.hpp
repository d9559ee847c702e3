// For tests of the target `verdict`, with small programs in place of the contest program's builds.
// Its times are not tested.
#pragma once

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

  static Outcome verdictOn(const Words& upload, const Words& checked = {"./pupil.exe"}) {
    Words command = {ANTENAS_VERDICT,      "packed",   "symbols", "source",
                     ANTENAS_FAULTY_LINES, "cases/two"};
    command.insert(command.end(), upload.begin(), upload.end());
    command.emplace_back("--checked");
    command.insert(command.end(), checked.begin(), checked.end());
    return runProcess(command);
  }
};

}  // namespace antenas
