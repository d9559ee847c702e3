// See judges_rand.hpp.
#include <random>

namespace {

std::mt19937& bits() {
  static std::mt19937 generator(1);  // As after srand(1).
  return generator;
}

}  // namespace

extern "C" int rand() {
  return static_cast<int>(bits()() >> 1);
}

extern "C" void srand(unsigned seed) {
  bits().seed(seed);
}
