#include "quality.hpp"

#include <gtest/gtest.h>

#include "solver/cut_bound.hpp"
#include "solver/solve.hpp"

namespace antenas {
namespace {

TEST(Quality, IsWithinTwoPercentAndAnAntennaOnEveryKindOfCityAfterAFewSteps) {
  expectGoodCoversOfEveryKindOfCity([](const City& city) {
    Random random(kDefaultSeed);
    Budget budget = stepBudget(150);
    return solve<CutBound>(city, random, budget).cover;
  });
}

}  // namespace
}  // namespace antenas
