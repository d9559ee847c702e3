// What a caller includes for solve<CutBound>(), wherever the stages themselves live.
#pragma once

#include "solver/bound/cut_bound.hpp"
