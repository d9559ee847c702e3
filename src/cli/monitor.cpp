#include "cli/monitor.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <string>

#include "cli/files.hpp"

namespace antenas {

Monitor::Monitor() : onTerminal_(isTerminal(Stream::kError)) {}

void Monitor::show(Progress progress) {
  if (onTerminal_ && seconds() >= nextUpdate_) {
    nextUpdate_ = seconds() + kSecondsPerUpdate;
    std::ostringstream text;
    text << std::fixed << std::setprecision(1) << seconds() << " s, antennas: " << progress.antennas
         << ", lower bound: " << progress.bound;
    std::string line = text.str();
    lineLength_ = std::max(lineLength_, static_cast<int>(line.size()));
    line.resize(lineLength_, ' ');
    printAside('\r' + line);
  }
}

void Monitor::finish() const {
  constexpr int kEchoedInterrupt = 2;  // The "^C" that the terminal adds.
  if (lineLength_ > 0) printAside('\r' + std::string(lineLength_ + kEchoedInterrupt, ' ') + '\r');
}

double Monitor::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

}  // namespace antenas
