// How a stage learns that it must end.
#pragma once

#include <functional>

namespace antenas {

// Leaves a fifth of the contest's second for start-up, output and a busy judge.
constexpr double kDefaultSeconds = 0.8;

// Asked before each piece of work. Once true, always true.
using StopRule = std::function<bool()>;

}  // namespace antenas
