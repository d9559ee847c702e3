// Sixteen 16-bit numbers, and the registers that work on them together: two narrow ones on any
// processor, or one wide one where there is AVX2. Both give the same results.
//
// Registers go by reference, as the way to pass a wide one by value depends on the processor.
#pragma once

#include <array>
#include <cstdint>

namespace antenas {

constexpr int kLanes = 16;
constexpr int kNarrowLanes = kLanes / 2;

// The numbers are signed, but stored unsigned so that an overflow in + or - merely wraps.
using Lane = std::uint16_t;
using Narrow [[gnu::vector_size(kNarrowLanes * sizeof(Lane))]] = Lane;
using Wide [[gnu::vector_size(kLanes * sizeof(Lane))]] = Lane;

// The same register with signed lanes, which is what a comparison gives.
template <class Register>
using Signed = decltype(Register{} < Register{});

struct alignas(kLanes * sizeof(Lane)) Lanes {
  explicit Lanes(int inEveryLane = 0) { values.fill(Lane(inEveryLane)); }

  // The register that starts at a lane.
  template <class Register>
  Register& from(int lane) {
    return reinterpret_cast<Register&>(values[lane]);
  }

  std::array<Lane, kLanes> values;
};

template <class Register>
void addPositive(Register& sum, const Register& term) {
  const auto value = Signed<Register>(term);
#ifdef __clang__  // Version 9 has no ?: on vectors. GCC needs it to find the single instruction.
  sum += Register(value & (value > 0));
#else
  sum += Register(value > 0 ? value : 0);
#endif
}

// Rounds down.
template <class Register>
void addQuarter(Register& values) {
  values += Register(Signed<Register>(values) >> 2);
}

constexpr int kFactorBits = 16;

// A factor from 0 up to, but not including, 1/2, in the form that scaleBy() takes.
[[nodiscard]] inline Lane factor(double value) {
  return static_cast<Lane>(value * (1 << kFactorBits));
}

// Multiplies by such factors, and rounds down.
inline void scaleBy(Narrow& values, const Narrow& factors) {
  const auto signedValues = Signed<Narrow>(values);
  const auto signedFactors = Signed<Narrow>(factors);
#ifdef __SSE2__
  values = Narrow(__builtin_ia32_pmulhw128(signedValues, signedFactors));
#else
  for (int lane = 0; lane < kNarrowLanes; ++lane)
    values[lane] = static_cast<Lane>((signedValues[lane] * signedFactors[lane]) >> kFactorBits);
#endif
}

// Not on Windows, where GCC misaligns wide registers on the stack.
#if __SSE2__ && __linux__
[[gnu::target("avx2")]] inline void scaleBy(Wide& values, const Wide& factors) {
  values = Wide(__builtin_ia32_pmulhw256(Signed<Wide>(values), Signed<Wide>(factors)));
}
#endif

}  // namespace antenas
