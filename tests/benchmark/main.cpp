// Measures the command, one process at a time, and prints a table.
#include <cstdlib>
#include <exception>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/large_table.hpp"
#include "benchmark/reference_table.hpp"

namespace {

void benchmark(const std::vector<std::string>& arguments) {
  if (arguments.size() < 2)
    throw std::invalid_argument("usage: ANTENAS FOLDER [SEEDS [LIMIT...]], or ANTENAS --large");
  if (arguments.size() == 2 && (arguments[1] == "--large" || arguments[1] == "--uniform")) {
    antenas::printLargeTable(arguments[0]);
    return;
  }
  const int seeds = arguments.size() > 2 ? std::atoi(arguments[2].c_str()) : 3;
  if (seeds < 1) throw std::invalid_argument("SEEDS must be a number, 1 or more");
  std::vector<std::string> limits = {"0", "0.01", "0.02", "0.04", "0.1", "0.8"};
  if (arguments.size() > 3) limits.assign(arguments.begin() + 3, arguments.end());
  antenas::printReferenceTable(arguments[0], arguments[1], seeds, limits);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    benchmark({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << "antenas_benchmark: " << error.what() << '\n';
    return 1;
  }
}
