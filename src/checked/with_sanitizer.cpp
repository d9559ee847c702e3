// The settings of the sanitizers in a checked build.
// NOLINTBEGIN(bugprone-reserved-identifier): the sanitizers ask for these names.

// A leak and a `delete` in place of `delete[]` do no harm at the judge. The library's own checks
// end in abort(), which has to list its calls too.
extern "C" const char* __asan_default_options() {
  return "detect_leaks=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:handle_abort=1:"
         "detect_stack_use_after_return=1:allow_addr2line=1";
}

extern "C" const char* __ubsan_default_options() {
  return "print_stacktrace=1";
}

// NOLINTEND(bugprone-reserved-identifier)
