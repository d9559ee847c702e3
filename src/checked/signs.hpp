// How a checked program tells the verdict what became of its run, whatever the compiler's words.
#pragma once

// It starts each row of a list of calls, on stderr. A macro, so that it can join other literals.
#define ANTENAS_CALL_SIGN "checked call"

// Not in `antenas`, which is what a student would call a list of antennas.
namespace antenas_checked {

// On stdout.
constexpr const char* kStartSign = "[the checks have started]";
constexpr const char* kHalfTimeSign = "[the search had half its time]";
constexpr const char* kFaultSign = "[a sanitizer has found a fault]";  // Its report may then hang.

// Exit codes.
constexpr int kOwnAssertFailed = 86;
constexpr int kOutOfStack = 87;

// Only a checked program has these two.
bool giveSign(const char* sign);  // It flushes stdout.
[[noreturn]] void endAtOwnAssert(int line);

}  // namespace antenas_checked
