// Another name for grid.hpp, which programs may include.
#pragma once

#include "city/grid.hpp"
