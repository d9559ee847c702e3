// Eight floats that are worked on together, in two registers that every processor has.
#pragma once

#include <cmath>

namespace antenas {

class Floats {
 public:
  static constexpr int kCount = 8;

  Floats(float inEveryLane = 0) : low_(Half{} + inEveryLane), high_(low_) {}

  void set(int lane, float value) { (lane < 4 ? low_ : high_)[lane % 4] = value; }

  friend float inLane(Floats values, int lane) {
    return (lane < 4 ? values.low_ : values.high_)[lane % 4];
  }
  friend Floats operator+(Floats one, Floats other) {
    return {one.low_ + other.low_, one.high_ + other.high_};
  }
  friend Floats operator-(Floats one, Floats other) {
    return {one.low_ - other.low_, one.high_ - other.high_};
  }
  friend Floats operator*(Floats one, Floats other) {
    return {one.low_ * other.low_, one.high_ * other.high_};
  }
  friend bool isAnyPositive(Floats values) {
    const auto isPositive = (values.low_ > 0) | (values.high_ > 0);
    return (isPositive[0] | isPositive[1] | isPositive[2] | isPositive[3]) != 0;
  }
  friend Floats positivePart(Floats values) {
    return {positivePartOf(values.low_), positivePartOf(values.high_)};
  }

 private:
  using Half [[gnu::vector_size(4 * sizeof(float))]] = float;

  Floats(Half low, Half high) : low_(low), high_(high) {}

  [[nodiscard]] static Half positivePartOf(Half values) {
    auto isPositive = values > 0;
    return Half(decltype(isPositive)(values) & isPositive);
  }

  Half low_;
  Half high_;
};

// A single float has the same functions.
[[nodiscard]] inline float inLane(float value, int /*lane*/) {
  return value;
}

[[nodiscard]] inline bool isAnyPositive(float value) {
  return value > 0;
}

// std::max would be a branch here, and an unpredictable one.
[[nodiscard]] inline float positivePart(float value) {
  return (value + std::abs(value)) / 2;
}

}  // namespace antenas
