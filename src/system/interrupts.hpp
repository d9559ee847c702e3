// What SIGINT and SIGTERM do to a run. One that the process was told to ignore stays ignored.
#pragma once

namespace antenas {

// From here on, they only ask the solver to stop.
void catchInterrupts();

[[nodiscard]] bool wasInterrupted();

// From here on, they end the process again. On POSIX systems it first gets a moment to finish its
// output, as `timeout` sends its signal twice.
void releaseInterrupts();

}  // namespace antenas
