// The settings of the sanitizers in a checked build.
#include <cstdlib>
#include <cstring>

#include "signs.hpp"

// NOLINTBEGIN(bugprone-reserved-identifier): the sanitizers ask for these names.
extern "C" {

#define ANTENAS_CALL_FORMAT "stack_trace_format='" ANTENAS_CALL_SIGN " %p %F %L'"

// A leak and a `delete` in place of `delete[]` do no harm at the judge. The library's own checks
// end in abort() or a trap, which have to list their calls too. Each call of a deep recursion
// searches the whole store that finds a use after return, so that store is the smallest.
const char* __asan_default_options() {
  return "detect_leaks=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:"
         "handle_abort=1:handle_sigill=1:handle_sigtrap=1:allow_user_segv_handler=0:"
         "detect_stack_use_after_return=1:max_uar_stack_size_log=16:verify_asan_link_order=0:"
         "allow_addr2line=1:" ANTENAS_CALL_FORMAT;
}

const char* __ubsan_default_options() {
  return "print_stacktrace=1:" ANTENAS_CALL_FORMAT;
}

const char* __asan_get_report_description();
void __asan_set_death_callback(void (*callback)());

// These two are called before each report.
void __ubsan_on_report() {
  // That also flushes the report that GCC's library leaves on stdout before version 12.
  antenas_checked::giveSign(antenas_checked::kFaultSign);
}

void __asan_on_error() {
  if (std::strcmp(__asan_get_report_description(), "stack-overflow") == 0)
    __asan_set_death_callback([] { std::_Exit(antenas_checked::kOutOfStack); });
  else
    __ubsan_on_report();
}
}
// NOLINTEND(bugprone-reserved-identifier)
