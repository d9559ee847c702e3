// Turns fractional covers into whole ones, sixteen at a time.
//
// A position may have any share of an antenna, and each hole has a price. A hole bids its price,
// plus something for the share that it lacks. A position grows if its holes' bids exceed its cost,
// and shrinks if not. After each pass the bids become the prices (the method of multipliers).
//
// A dive adds a discount: the more of an antenna a position has, the less a further share costs
// there. As the discount grows, every share drifts to 0 or 1 while the prices keep the holes
// covered. Each lane sees slightly different costs, and so ends in another cover.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "city/city.hpp"
#include "solver/containers.hpp"
#include "solver/cover/component.hpp"
#include "solver/random.hpp"
#include "solver/search/lanes.hpp"
#include "solver/stop_rule.hpp"

namespace antenas {

class Diver {
 public:
  explicit Diver(const Component& component)
      : component_(component),
        positions_(component.holesOf.size()),
        prices_(component.positionsOf.size()),
        bids_(prices_.size(), Lanes(kWholeShare)) {
    for (int position = 0; position < sizeOf(positions_); ++position) {
      const int length = component.holesOf[position].size();
      if (runs_.empty() || runs_.back().length != length) {
        runs_.push_back({Lanes(factor(kOvershoot / std::max(length, 3))), length, position, 0});
      }
      ++runs_.back().count;
    }
  }

  // Starts where the last dive ended: a small discount melts that cover again, while the prices
  // stay good. O(passes * links).
  void dive(int passes, Random& random, const StopRule& mustStop) {
    drawCosts(random);
    for (Lane& discount : discounts_.values) {
      discount = discountOf(std::max(kLeastStart + below(100, random) * kStartRange / 100,
                                     std::min(kHeadStart / passes, kMostStart)));
    }
    rise_ = Lanes(discountOf(kFastestRise / passes));
    for (double done = 0; done < passes && !mustStop(); ++done) {
      timeLeft_ = (kSettledAt - done / passes) / (kSettledAt - kMeltedAt);
      pass();
    }
  }

  // From 0 to 1.
  [[nodiscard]] double share(int position, int lane) const {
    return positions_[position].share.values[lane] / double{kWholeShare};
  }

 private:
  // The fixed-point cost of one antenna. It leaves room for sums of up to four times as much.
  static constexpr int kCost = 8192;
  // How far a bid rises for a hole with no share at all: more settles sooner, in worse covers.
  // Shares are stored in this unit, so that they can be taken straight off the bids.
  static constexpr Lane kWholeShare = 1000;
  // Shares and prices move further than would be best right now. Much more and they oscillate.
  static constexpr double kOvershoot = 1.4;
  // How far costs stray. More explores more, but solves a problem less like ours.
  static constexpr double kNoise = 0.05;
  // A tiny component has too few costs for small strays to add up to another cover.
  static constexpr double kNoiseWhenTiny = 8.0;

  // Discounts, as parts of the cost. A lane that starts low melts the whole of its last cover, and
  // one that starts high only the weak spots. A short dive has no time to melt all.
  static constexpr double kLeastStart = 0.01;
  static constexpr double kStartRange = 0.065;
  static constexpr double kHeadStart = 3.0;
  static constexpr double kMostStart = 0.065;
  static constexpr double kFastestRise = 0.8;  // Over a whole dive.
  static constexpr double kMostDiscount = 0.25;
  // As parts of a dive's length.
  static constexpr double kMeltedAt = 0.18;
  static constexpr double kSettledAt = 0.97;

  struct Position {
    Lanes share;
    Lanes cost;
  };

  // Positions in a row that have equally many holes.
  struct Run {
    Lanes stride;
    int length;
    int start;
    int count;
  };

  // What scale() turns eight times a share into its discount with.
  [[nodiscard]] static Lane discountOf(double part) {
    return factor(part * kCost / kWholeShare / 8);
  }

  // In the odd lanes each cost strays alone. In the even ones it also strays with all that are a
  // multiple of L rows away, and with those of L columns, so that whole regions line up alike.
  void drawCosts(Random& random) {
    const auto noise =
        static_cast<int>(kCost * (kNoise + kNoiseWhenTiny / (sizeOf(positions_) + 10)));
    const int side = component_.side;
    std::vector<std::uint64_t> lines(2 * side);  // Each has four random bits for a lane.
    for (std::uint64_t& bits : lines) bits = random();
    Position* position = positions_.data();
    for (const Cell cell : component_.positions) {
      std::uint64_t own = random();
      std::uint64_t row = lines[cell.row % side];
      std::uint64_t col = lines[cell.col % side + side];
      for (int lane = 0; lane < kLanes; ++lane, own /= 16, row /= 16, col /= 16) {
        // In 80ths of the noise: one draw with a weight of 5, or three with 2 each.
        const auto stray = lane % 2 == 1 ? own % 16 * 5 : (own % 16 + row % 16 + col % 16) * 2;
        position->cost.values[lane] = static_cast<Lane>(kCost - noise / 2 + noise * stray / 80);
      }
      ++position;
    }
  }

  void pass() {
#if __SSE2__ && __linux__
    if (__builtin_cpu_supports("avx2")) return passWide();
#endif
    for (const int lane : {0, kLanes / 2}) passOver<Narrow>(lane);
  }

#if __SSE2__ && __linux__
  [[gnu::target("avx2"), gnu::flatten]] void passWide() {
    passOver<Wide>(0);
  }
#endif

  template <class Register>
  [[gnu::always_inline]] void passOver(int lane) {
    for (Run& run : runs_) moveRun<Register>(lane, run);
    movePrices<Register>(lane);
    moveDiscounts<Register>(lane);
  }

  // A length that the compiler knows unrolls the loops. With L = 3, none is above 9.
  template <class Register, int kLength = 9>
  [[gnu::always_inline]] void moveRun(int lane, Run& run) {
    if (run.length == kLength) return moveShares<Register>(lane, run, kLength);
    if constexpr (kLength > 4) return moveRun<Register, kLength - 1>(lane, run);
    moveShares<Register>(lane, run, run.length);
  }

  // Most of the solver's time is spent here. Members are copied first, or each store would make the
  // compiler read them again.
  template <class Register>
  [[gnu::always_inline]] void moveShares(int lane, Run& run, int length) {
    const Register stride = run.stride.from<Register>(lane);
    const Register discount = discounts_.from<Register>(lane);
    Lanes* const bids = bids_.data();
    const int* holes = component_.holesOf[run.start].begin();
    Position* position = &positions_[run.start];
    for (int left = run.count; left > 0; --left, ++position, holes += length) {
      auto& share = position->share.from<Register>(lane);
      Register profit = share * 8;
      scale(profit, discount);
      profit -= position->cost.from<Register>(lane);
#pragma GCC unroll 9
      for (int index = 0; index < length; ++index)
        addPositivePart(profit, bids[holes[index]].from<Register>(lane));
      scale(profit, stride);

      // It gives up what it has and takes what it wants, between none and a whole one.
      Register release = share;
      Register wanted{};
      addPositivePart(wanted, share + profit);
      addPositivePart(release, share + profit - kWholeShare);
      release -= wanted;
#pragma GCC unroll 9
      for (int index = 0; index < length; ++index)
        bids[holes[index]].from<Register>(lane) += release;
      share -= release;
    }
  }

  template <class Register>
  [[gnu::always_inline]] void movePrices(int lane) {
    Lanes* bids = bids_.data();
    for (Lanes& prices : prices_) {
      auto& bid = bids++->from<Register>(lane);
      auto& price = prices.from<Register>(lane);
      Register change = -price;
      addPositivePart(change, bid);
      change += Register(decltype(bid < price)(change) >> 2);
      price += change;
      bid += change;
    }
  }

  // Raises a lane's discount only while its shares settle too slowly to be done in time. So a dive
  // lingers wherever the cover takes shape, which differs from city to city.
  template <class Register>
  [[gnu::always_inline]] void moveDiscounts(int lane) {
    constexpr int kSamples = 1024;
    Register unsettled{};  // The sum of the distances to 0 or 1, scaled to fit.
    for (int index = 0; index < sizeOf(positions_); index += sizeOf(positions_) / kSamples + 1) {
      const Register share = positions_[index].share.from<Register>(lane);
      Register pastHalf{};
      addPositivePart(pastHalf, 2 * share - kWholeShare);
      unsettled += (share - pastHalf) >> 4;
    }
    if (timeLeft_ >= 1) {
      melted_.from<Register>(lane) = unsettled;
      return;
    }
    Register halfOfAllowed = melted_.from<Register>(lane);
    scale(halfOfAllowed, Lanes(factor(std::clamp(timeLeft_, 0.0, 0.99) / 2)).from<Register>(lane));
    auto& discount = discounts_.from<Register>(lane);
    discount += rise_.from<Register>(lane) &
                Register((unsettled >= 2 * halfOfAllowed) & (discount < discountOf(kMostDiscount)));
  }

  Lanes discounts_;
  Lanes rise_;
  Lanes melted_;         // How unsettled each lane was when it had melted.
  double timeLeft_ = 1;  // To settle in, as a part of all. More than 1 while the cover melts.
  const Component& component_;
  std::vector<Run> runs_;
  std::vector<Position> positions_;
  std::vector<Lanes> prices_;
  std::vector<Lanes> bids_;
};

}  // namespace antenas
