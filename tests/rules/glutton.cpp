// Takes memory or time as its arguments say, and then answers the case "1 3 3 0". It is built as at
// the judge, with no sanitizer, and once more with a large table.
#ifdef _WIN32
#include <windows.h>
#endif

#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <iostream>
#include <string>
#include <thread>
#include <vector>

namespace {

constexpr int kMegabyte = 1 << 20;

std::array<volatile char, TABLE_MEGABYTES * kMegabyte + 1> table;
char* volatile block = nullptr;

int descend(int kilobytes) {
  std::array<volatile char, 1 << 10> frame{};
  return kilobytes == 0 ? 0 : descend(kilobytes - 1) + frame[kilobytes % frame.size()];
}

void hold(int megabytes) {
  block = new char[megabytes * kMegabyte];
  for (int byte = 0; byte < megabytes * kMegabyte; byte += 1 << 10) block[byte] = 1;
}

double processorMilliseconds() {
#ifdef _WIN32  // Its clock() is a wall clock.
  FILETIME unused{};
  FILETIME user{};
  GetProcessTimes(GetCurrentProcess(), &unused, &unused, &unused, &user);
  return user.dwLowDateTime / 1e4;
#else
  return 1e3 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
#endif
}

// The nth start crashes if the nth character is x.
void crashBy(const std::string& pattern, const char* log) {
  std::ofstream(log, std::ios::app) << '.';
  std::string starts;
  std::ifstream(log) >> starts;
  if (pattern.at(starts.size() - 1) == 'x') std::abort();
}

}  // namespace

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): that is one of its roles.
  table[argc - 1] = 1;
  const std::string role = argc > 2 ? argv[1] : "";
  const int megabytes = argc > 2 ? std::atoi(argv[2]) : 1;
  if (role == "new") block = new char[megabytes * kMegabyte];
  if (role == "malloc") {
    block = static_cast<char*>(std::malloc(megabytes * kMegabyte));
    *static_cast<volatile char*>(block) = 1;
  }
  if (role == "recurse") descend(megabytes << 10);
  if (role == "hold" || role == "keep") hold(megabytes);
  while (role == "work" && processorMilliseconds() < std::atoi(argv[2])) descend(100);
  if (role == "work") std::this_thread::sleep_for(std::chrono::seconds(1));
  if (role == "keep") std::this_thread::sleep_for(std::chrono::hours(1));
  if (role == "crash") crashBy(argv[2], argv[3]);
  if (role == "fopen" && std::fopen(argv[2], "w") == nullptr) return 1;
  if (role == "ofstream") std::ofstream(argv[2]) << "unseen";
  if (role == "throw") return std::vector<int>().at(argc);
  if (role == "exit") return std::stoi(argv[2]);
  std::cout << "1\n1 2\n";
}
