// One false proof is worse than no proofs: every bound is held against brute force.
#include "solver/bound/bound.hpp"

#include <gtest/gtest.h>

#include "solver/bound/certificate.hpp"
#include "solver/bound/cuts.hpp"
#include "solver/cut_bound.hpp"
#include "solver/grid/holes.hpp"
#include "support.hpp"

namespace antenas {
namespace {

// Its cover is one too large, so that it keeps trying to pass the optimum.
template <class Bound>
int boundAfterTurns(const Component& component, int optimum, int turns = 10) {
  Bound bound(component);
  Budget budget = stepBudget();
  for (int turn = 0; turn < turns; ++turn) bound.tighten(500, optimum + 1, budget);
  return bound.value();
}

TEST(LatticeBound, NeverExceedsTheOptimum) {
  for (int seed = 0; seed < 300; ++seed) {
    const City city = smallCity(seed);
    ASSERT_LE(latticeBound(city, findHoles(city)), bruteForce(city)) << seed;
  }
}

TEST(LatticeBound, IsExactForAnEmptyCity) {
  const City city{100, 100, 1, {}};
  EXPECT_EQ(latticeBound(city, findHoles(city)), 1156);
}

TEST(Certificate, BoundsTheOptimumWhateverThePrices) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = smallComponent(seed);
    Random random(seed);
    std::vector<Constraint> holes(component.holeCount);
    for (Constraint& hole : holes) hole.price = static_cast<float>(below(1 + seed, random)) / 200;
    if (seed % 5 == 0) holes[0].price = std::numeric_limits<float>::quiet_NaN();
    if (seed % 7 == 0) holes[1].price = std::numeric_limits<float>::infinity();
    const Certificate certificate(problemOf(component).positionsOf,
                                  {holes, std::vector<float>(component.holesOf.size())});
    ASSERT_LE(certificate.bound(), bruteForce(component)) << seed;
  }
}

TEST(Bounds, NeverExceedTheOptimumAndTheStrongerOneMeetsIt) {
  int plainProofs = 0;
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = smallComponent(seed);
    const int optimum = bruteForce(component);
    const int plain = boundAfterTurns<PlainBound>(component, optimum);
    const int cut = boundAfterTurns<CutBound>(component, optimum);
    ASSERT_LE(plain, optimum) << seed;
    ASSERT_EQ(cut, optimum) << seed;
    plainProofs += plain == optimum ? 1 : 0;
  }
  EXPECT_GT(plainProofs, kComponents / 2);
  EXPECT_LT(plainProofs, kComponents);
}

TEST(Bounds, MeetTheOptimumWithALargeSide) {
  int withLowPrices = 0;
  for (int seed = 0; seed < 14; ++seed) {
    for (const Component& component : unreducedComponents(bandCity(seed))) {
      const int optimum = bruteForce(component);
      ASSERT_LE(boundAfterTurns<PlainBound>(component, optimum, 1), optimum) << seed;
      ASSERT_EQ(boundAfterTurns<CutBound>(component, optimum, 4), optimum) << seed;
      withLowPrices += priceLevelOf(component) < 0.5 ? 1 : 0;
    }
  }
  EXPECT_GT(withLowPrices, 7);
}

TEST(Cuts, AnOddCycleNeedsMoreThanHalfOfItsPositions) {
  Lists positionsOf;
  for (int hole = 0; hole < 5; ++hole) {
    positionsOf.add(hole);
    positionsOf.add((hole + 1) % 5);
    positionsOf.endList();
  }
  const Subproblem halves{positionsOf, {std::vector<Constraint>(5), std::vector<float>(5, 0.5F)}};
  std::minstd_rand random;
  Budget budget = stepBudget();
  const std::set<Cut> cuts = CutFinder(halves).find(random, budget);
  ASSERT_EQ(cuts.size(), 1);
  EXPECT_EQ(cuts.begin()->positions, (std::vector<int>{0, 1, 2, 3, 4}));
  EXPECT_EQ(cuts.begin()->demand, 3);
}

TEST(Cuts, HoldForEveryCoverEvenWhenMadeOfCuts) {
  for (int seed = 0; seed < 40; ++seed) {
    const Component component = smallComponent(seed);
    Random random(seed);
    Lists positionsOf = problemOf(component).positionsOf;
    std::vector<Constraint> constraints(positionsOf.size());
    for (int round = 0; round < 20; ++round) {
      std::vector<int> members(1 + below(5, random));
      for (int& member : members) member = below(positionsOf.size(), random);
      const Cut cut = halfOfSum(positionsOf, constraints, members);
      for (const int position : cut.positions) positionsOf.add(position);
      positionsOf.endList();
      constraints.push_back({cut.demand, 0});
    }
    for (unsigned bits = 0; bits < 1U << component.holesOf.size(); ++bits) {
      const std::bitset<32> chosen(bits);
      Choice choice;
      for (int position = 0; position < component.holesOf.size(); ++position) {
        if (chosen[position]) choice.push_back(position);
      }
      if (!coversAll(component, choice)) continue;
      for (int index = 0; index < positionsOf.size(); ++index) {
        const auto isChosen = [&](int position) { return chosen[position]; };
        const Lists::List positions = positionsOf[index];
        ASSERT_GE(std::count_if(positions.begin(), positions.end(), isChosen),
                  constraints[index].demand);
      }
    }
  }
}

}  // namespace
}  // namespace antenas
