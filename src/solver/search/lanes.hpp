// Eight 16-bit numbers that one instruction works on together, on any x86-64 or 64-bit ARM.
#pragma once

#include <cstdint>

namespace antenas {

constexpr int kLanes = 8;

// The numbers are signed, but stored unsigned so that an overflow in + or - merely wraps.
using Lanes [[gnu::vector_size(2 * kLanes)]] = std::uint16_t;
using SignedLanes [[gnu::vector_size(2 * kLanes)]] = std::int16_t;

[[nodiscard]] inline Lanes inEveryLane(double value) {
  const auto whole = static_cast<std::uint16_t>(value);
  return Lanes{} + whole;
}

// Masks stand for ?: here, which Clang 9 lacks on vectors.
[[nodiscard]] inline Lanes positivePart(Lanes lanes) {
  return lanes & Lanes(SignedLanes(lanes) > 0);
}

[[nodiscard]] inline Lanes clamped(Lanes lanes, Lanes ceiling) {
  const auto values = SignedLanes(positivePart(lanes));
  const auto limit = SignedLanes(ceiling);
  return Lanes(limit ^ ((values ^ limit) & (values < limit)));
}

// A factor from 0 up to, but not including, 1/2, in the form that scaled() takes.
[[nodiscard]] inline Lanes factor(double value) {
  return inEveryLane(value * 65536);
}

// Rounds down. Both branches give the same result.
[[nodiscard]] inline Lanes scaled(Lanes lanes, Lanes factors) {
#ifdef __SSE2__
  return Lanes(__builtin_ia32_pmulhw128(SignedLanes(lanes), SignedLanes(factors)));
#else
  for (int lane = 0; lane < kLanes; ++lane) {
    lanes[lane] = static_cast<std::uint16_t>(SignedLanes(lanes)[lane] * factors[lane] >> 16);
  }
  return lanes;
#endif
}

}  // namespace antenas
