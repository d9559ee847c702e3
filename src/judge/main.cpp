// The program that the judge runs. The packer makes one file of this and all that it includes.
#include <iostream>

#include "city/city.hpp"
#include "city/origin.hpp"
#include "city/write.hpp"
#include "judge/lenient_read.hpp"
#include "solver/solve.hpp"

int main() {
  using namespace antenas;
  City city = readLeniently(std::cin);
  const int origin = guessOrigin(city);
  city.antennas = shifted(city.antennas, -origin);

  Random random(kDefaultSeed);
  Budget budget;
  std::cout << formatAnswer(solve(city, random, budget).cover, origin);
}
