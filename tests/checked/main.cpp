// Does what its first argument names, after debug output if it has a second, and is built with the
// checks. Each act stands on one line, which the tests find by its name. The file has this name as
// the verdict tells only lines of a main.cpp.
#include <algorithm>
#include <array>
#include <cassert>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <map>
#include <queue>
#include <stdexcept>
#include <string>
#include <vector>

int antenas;  // The checks take no name that a student would choose.

#if !defined(__clang__) && !defined(_WIN32)
int sigaltstack;  // A program may have a variable with the name of a function that the checks call.
#endif

namespace {

int rows = 0;  // Of the case, so that the index differs between samples.
int table[8][8];
char large[50 << 20];
int sum = 0;

struct Record {
  int values[4];
};

int& elementOf(std::vector<int>& list, int index) {
  return list[index];
}

void bump(int* counts, int index) {
  ++counts[index];
}

template <int kLength>
int descend(int depth) {
  volatile int frame[kLength] = {depth};
  return depth == 0 ? 0 : descend<kLength>(depth - 1) + frame[1];
}

// On one line, as compilers differ in which they would name.
// clang-format off
int signOf(int number) { if (number < 0) return -1; }
// clang-format on

void leaveAnArray(const std::string& act) {
  int local[4] = {};
  Record records[2] = {};
  Record* const record = records;
  std::array<int, 4> fixed{};
  int* const lastRow = table[7];
  if (act == "row") table[1][7 + rows] = 1;
  if (act == "by reference") sum = std::max(sum, table[7][8]);
  if (act == "by pointer") lastRow[7 + rows] = 1;
  if (act == "negative") sum = table[-rows][0];
  if (act == "local") local[3 + rows] = 1;
  if (act == "member") sum = record->values[3 + rows];
  if (act == "std::array") fixed[3 + rows] = 1;
  if (act == "fill") std::fill(&table[0][0], &table[8][0], 1);
  if (act == "fill by sum") std::fill(table[0], table[0] + 8 * 8, 1);
  if (act == "new") (new int[rows])[rows] = 1;
  if (act == "memset") std::memset(local, 0, sizeof local + rows);
  if (act == "null") sum = *static_cast<volatile int*>(nullptr);
}

void bumpLocal(int index) {
  int perRow[100] = {};
  bump(perRow, index);
}

void missVariableLength() {
  int perRow[rows];
  bump(perRow, 15'000);
}

// A sanitizer names each of these by what lies at the address.
void missFromAfar(const std::string& act) {
  int* const block = new int[100];
  int* const freed = new int[100];
  delete[] freed;
  // The sanitizer keeps the places of earlier calls, and the later ones hit those.
  for (int call = 0; act == "far local" && call < 400; ++call) bumpLocal(call < 200 ? 0 : 2048);
  if (act == "far variable") missVariableLength();
  if (act == "far block") bump(block, static_cast<int>(freed - block));
  if (act == "stray delete") delete[](block + rows);
  if (act == "overlap") std::memcpy(block, block + 1, 8 * rows + 8);
}

void misuseTheLibrary(const std::string& act) {
  std::vector<bool> bits(rows);
  std::vector<int> list(rows);
  list.reserve(100);
  const int& first = list[0];
  const auto start = list.begin();
  if (act == "vector") sum += list[rows];
  if (act == "called") elementOf(list, -1) = 1;
  if (act == "bits") bits[rows] = true;
  if (act == "string") sum = std::string(rows, 'x')[rows + 1] == 'x' ? 1 : 0;
  if (act == "at") sum = list.at(rows);
  if (act == "empty") sum = std::vector<int>().back();
  list.resize(1000);
  if (act == "erase") list.erase(std::find(list.begin(), list.end(), 7));
  if (act == "iterator") sum = *start;
  if (act == "reference") sum = first;
  if (act == "sort") std::sort(list.begin(), list.end(), std::less_equal<>());
  if (act == "heap") std::push_heap(list.begin(), list.end(), std::less_equal<>());
  if (act == "queue") sum = std::queue<int>().front();
  if (act == "clamp") sum = std::clamp(sum, rows, 0);
}

void endOtherwise(const std::string& act) {
  if (act == "abort") std::cerr << "debug\nwords of its own\n", std::abort();
  if (act == "throw") throw std::runtime_error("no luck");
  if (act == "trap") __builtin_trap();
  if (act == "exit") std::cerr << "gave up\n", std::exit(3);
  if (act == "assert") assert(rows < 0);
  if (act == "one assert") assert(rows != 1);
  if (act == "recurse") descend<500>(-1);
  while (act == "flood") std::cerr << std::string(1 << 20, ' ');
}

// Words that a report might have, and long runs of what a pattern might repeat.
void printDebugOutput() {
  std::cerr << "error: 3, in an empty container\n    #0 0x1 main.cpp:1\n";
  for (const char letter : {' ', 'x', '7', '\n', ' '})
    std::cerr << "Assertion Error: out-of-bounds" << std::string(200'000, letter);
  std::cerr << "\nerror: 3, in an empty container";
}

void doOtherHarm(const std::string& act) {
  int unset;
  if (rows > 99) unset = 0;
  if (act == "unset") table[0][unset] = 1;
  if (act == "return") sum = signOf(rows);
  if (act == "divide") sum = rows / sum;
}

void swapWithItself() {
  struct Region {
    std::vector<int> cells = {1, 2};
    std::vector<int>::iterator first = cells.begin();
    std::map<int, int> counts = {{1, 2}};
    std::map<int, int>::iterator count = counts.begin();
  } region;
  std::swap(region, region);
  if (region.cells.size() != 2 || *region.first != 1 || region.count->second != 2) std::exit(1);
}

void doNoHarm() {
  swapWithItself();
  sum = std::vector<bool>(rows, true)[rows - 1] ? 1 : 0;
  std::cout << std::string(20'000, 'x');
  sum = std::string(70 << 20, 'x').back() == 'x' ? 1 : 0;
  for (const char letter : std::string(99, 'x')) sum = sum * 1'000'003 + letter;
  sum = std::rand() << 15 | std::rand();
  sum = *new int(1);
  delete new int[4];
  delete[] new Record[rows];
  std::fill(&table[0][0], &table[0][0] + 64, 1);
  std::fill_n(&table[0][0], 8 * 8, 1);
  assert(std::vector<int>(12'000'000, rows).back() == rows);
  std::memset(large, 1, sizeof large);
  descend<4>(1'000'000);
}

// Exits with 1 if the library looks at all elements where a few will do.
void countComparisons() {
  std::vector<int> list(10'000);
  const auto isLess = [](int one, int other) { return ++sum < 0 || one < other; };
  std::pop_heap(list.begin(), list.end(), isLess);
  if (std::binary_search(list.begin(), list.end(), 1, isLess) || sum > 100) std::exit(1);
}

void printRandomNumbers() {
  std::cout << RAND_MAX << ' ' << std::rand();
  for (const unsigned seed : {0U, 7U, 4'000'000'000U}) {
    std::srand(seed);
    for (int draw = 0; draw < 100; ++draw) std::rand();
    std::cout << ' ' << std::rand();
  }
}

void search(const std::string& act, double& deadline) {
  const antenas_checked::HalfTime halfTime(deadline);
  if (act == "deadline") std::cout << deadline;
  if (act == "own deadline") deadline = 0.7;
}

}  // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): that is one of its acts.
int main(int argc, char** argv) {
  std::cin >> rows;
  const std::string act = argv[1];
  if (argc > 2) printDebugOutput();
  double deadline = 0.8;
  search(act, deadline);
  if (act == "deadline") std::cout << ' ' << deadline;
  leaveAnArray(act);
  missFromAfar(act);
  misuseTheLibrary(act);
  doOtherHarm(act);
  endOtherwise(act);
  if (act == "harmless") doNoHarm();
  if (act == "comparisons") countComparisons();
  if (act == "rand") printRandomNumbers();
}
