// Does what its argument names, and is built with the checks. Each act stands on one line, which
// the tests find by its name. The file has this name as the verdict tells only lines of a main.cpp.
#include <algorithm>
#include <array>
#include <cassert>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <string>
#include <vector>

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

int descend(int depth) {
  volatile int frame[4] = {depth};
  return depth == 0 ? 0 : descend(depth - 1) + frame[1];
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
  if (act == "new") (new int[rows])[rows] = 1;
  if (act == "memset") std::memset(local, 0, sizeof local + rows);
  if (act == "null") sum = *static_cast<volatile int*>(nullptr);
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
  if (act == "iterator") sum = *start;
  if (act == "reference") sum = first;
  if (act == "sort") std::sort(list.begin(), list.end(), std::less_equal<>());
}

void doOtherHarm(const std::string& act) {
  int unset;
  if (act == "unset") table[0][unset] = 1;
  if (act == "return") sum = signOf(rows);
  if (act == "divide") sum = rows / sum;
  if (act == "assert") assert(rows < 0);
}

void doNoHarm() {
  for (const char letter : std::string(99, 'x')) sum = sum * 1'000'003 + letter;
  sum = std::rand() << 15 | std::rand();
  sum = *new int(1);
  delete new int[4];
  delete[] new Record[rows];
  std::fill(&table[0][0], &table[0][0] + 64, 1);
  std::memset(large, 1, sizeof large);
  descend(1'000'000);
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

}  // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): that is one of its acts.
int main(int /*argc*/, char** argv) {
  std::cin >> rows;
  const std::string act = argv[1];
  leaveAnArray(act);
  misuseTheLibrary(act);
  doOtherHarm(act);
  if (act == "harmless") doNoHarm();
  if (act == "comparisons") countComparisons();
  if (act == "rand") printRandomNumbers();
}
