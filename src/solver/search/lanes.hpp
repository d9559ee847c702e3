// Sixteen 16-bit numbers, and the registers that work on them together: two narrow ones on any
// processor, or one wide one where there is AVX2. Both give the same results.
//
// Registers go by reference, as the way to pass a wide one by value depends on the processor.
#pragma once

#include <array>
#include <cstdint>

namespace antenas {

constexpr int kLanes = 16;

// The numbers are signed, but stored unsigned so that an overflow in + or - merely wraps.
using Lane = std::uint16_t;
using Narrow [[gnu::vector_size(kLanes)]] = Lane;
using Wide [[gnu::vector_size(2 * kLanes)]] = Lane;

struct alignas(2 * kLanes) Lanes {
  explicit Lanes(int inEveryLane = 0) { values.fill(Lane(inEveryLane)); }

  // The register that starts at a lane.
  template <class Register>
  Register& from(int lane) {
    return reinterpret_cast<Register&>(values[lane]);
  }

  std::array<Lane, kLanes> values;
};

template <class Register>
void addPositivePart(Register& sum, const Register& term) {
  using Signed = decltype(sum < term);
  const auto value = Signed(term);
#ifdef __clang__  // Version 9 has no ?: on vectors. GCC needs it to find the single instruction.
  sum += Register(value & (value > 0));
#else
  sum += Register(value > 0 ? value : 0);
#endif
}

// A factor from 0 up to, but not including, 1/2, in the form that scale() takes.
[[nodiscard]] inline Lane factor(double value) {
  return Lane(value * 65536);
}

// Rounds down.
inline void scale(Narrow& values, const Narrow& factors) {
  using Signed = decltype(values < factors);
#ifdef __SSE2__
  values = Narrow(__builtin_ia32_pmulhw128(Signed(values), Signed(factors)));
#else
  for (int lane = 0; lane < kLanes / 2; ++lane) {
    values[lane] = Lane(Signed(values)[lane] * Signed(factors)[lane] >> 16);
  }
#endif
}

// Not on Windows, where GCC misaligns wide registers on the stack.
#if __SSE2__ && __linux__
[[gnu::target("avx2")]] inline void scale(Wide& values, const Wide& factors) {
  using Signed = decltype(values < factors);
  values = Wide(__builtin_ia32_pmulhw256(Signed(values), Signed(factors)));
}
#endif

}  // namespace antenas
