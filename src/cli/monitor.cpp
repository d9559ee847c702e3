#include "cli/monitor.hpp"

#include <iomanip>
#include <sstream>

namespace antenas {

void Monitor::show(Progress progress) {
  if (!line_.isVisible() || seconds() < nextUpdate_) return;
  nextUpdate_ = seconds() + kSecondsPerUpdate;
  std::ostringstream text;
  text << std::fixed << std::setprecision(1) << seconds() << " s, antennas: " << progress.antennas
       << ", lower bound: " << progress.bound;
  line_.show(text.str());
}

double Monitor::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

}  // namespace antenas
