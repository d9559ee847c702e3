// For tests of antenas_benchmark. Its times are never tested.
#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <string>
#include <vector>

#include "cli/fixture.hpp"
#include "system/paths.hpp"

namespace antenas {

class Benchmark : public Command {
 protected:
  void SetUp() override {
    Command::SetUp();
    std::filesystem::create_directories("cases/one");
    std::filesystem::create_directories("cases/two");
    write("cases/one/example.in", contentsOf("case"));
    write("cases/two/row.in", "1 3 3 0\n");
    write("cases/reference.tsv", "case\tbound\tbest\none/example\t2\t2\ntwo/row\t1\t1\n");
    copyStandIn("pupil.exe");
    for (const char* log : {"alive", "inputs"}) write(log, "");
  }

  // It sweeps, or does what its arguments say: see stand_in.cpp.
  static void copyStandIn(const std::string& name) {
    std::filesystem::copy_file(std::filesystem::u8path(ANTENAS_STAND_IN),
                               std::filesystem::u8path(name));
  }

  static Outcome benchmark(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), ANTENAS_BENCHMARK);
    return runProcess(arguments);
  }

  // The cells of each row of a table that has a cell `key`, with no padding.
  static std::vector<std::vector<std::string>> rowsWith(const std::string& key,
                                                        const std::string& table) {
    std::vector<std::vector<std::string>> rows;
    std::istringstream lines(table);
    for (std::string line; std::getline(lines, line);) {
      std::vector<std::string> cells;
      std::istringstream row(line);
      row.ignore();
      for (std::string cell; std::getline(row >> std::ws, cell, '|');)
        cells.push_back(cell.substr(0, cell.find_last_not_of(' ') + 1));
      if (std::count(cells.begin(), cells.end(), key) > 0) rows.push_back(cells);
    }
    return rows;
  }

  // A line for each of the program's rows, without its time and memory.
  static std::string standingOf(const std::string& program, const Outcome& outcome) {
    std::string text;
    for (const std::vector<std::string>& row : rowsWith(program, outcome.out)) {
      if (row.size() != 9) continue;
      text += row[0] + ": " + row[1] + " runs, " + row[2] + " failed, " + row[3] + " at best, " +
              row[4] + " over, " + row[8] + "\n";
    }
    return text;
  }
};

}  // namespace antenas
