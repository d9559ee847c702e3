// Stands in for a student's program, on any system. Its first argument says what it does.
#include <chrono>
#include <fstream>
#include <functional>
#include <iostream>
#include <string>
#include <thread>

#include "city/read.hpp"
#include "city/write.hpp"
#include "solver/grid/holes.hpp"
#include "solver/grid/sweep.hpp"

namespace {

// The sweep, and so many antennas too many.
void answer(int spares) {
  const antenas::Case task = antenas::readCase(std::cin);
  antenas::Cover cover = sweep(task.city, findHoles(task.city));
  cover.resize(cover.size() + spares);
  std::cout << formatAnswer(cover, task.origin);
}

// For a minute.
void leaveSignsOfLife(const char* file) {
  for (int sign = 0; sign < 1200; ++sign) {
    std::ofstream(file, std::ios::app) << '.';
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }
}

void flood() {
  const std::string megabyte(1 << 20, ' ');
  while (std::cout) std::cout << megabyte;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string role = argc > 1 ? argv[1] : "";
  if (role == "complain") {
    std::cerr << "first line\n";
    for (int index = 2; index < argc; ++index) std::cerr << '<' << argv[index] << '>';
    std::cerr << "\n\n";
    return 3;
  }
  if (role == "hang") leaveSignsOfLife(argv[2]);
  if (role == "flood") flood();
  if (role == "hoard") std::cerr << std::hash<std::string>()(std::string(70 << 20, ' '));
  if (role == "say") std::cout << argv[2] << '\n';
  if (role == "chatter") std::cerr << std::string(std::stoi(argv[2]), '\n');
  if (role == "progress") std::cerr << std::string(std::stoi(argv[2]), '\r');
  if (role == "pad") std::cout << std::string(std::stoi(argv[2]), ' ');
  if (role == "write") std::ofstream(argv[2] + std::string(".out")) << "mine";
  if (role == "print") {
    std::cout << std::ifstream(argv[2], std::ios::binary).rdbuf();
    return 0;
  }
  if (role == "mute") return 0;
  if (role == "record") {
    if (argc > 2) std::ofstream(argv[2], std::ios::app) << std::cin.rdbuf();
    std::cout << "2 9 7 3 8";
    return 0;
  }
  if (role == "spare") {
    answer(std::stoi(argv[2]));
  } else {
    answer(argc > 3 && argv[3] == std::string("spare") ? 1 : 0);
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
