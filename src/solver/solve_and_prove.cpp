#include "solver/solve_and_prove.hpp"

#include "solver/cut_bound.hpp"
#include "solver/random.hpp"

namespace antenas {

Solution solveAndProve(const City& city, std::uint64_t seed, Budget& budget) {
  Random random(seed);
  return solve<CutBound>(city, random, budget);
}

}  // namespace antenas
