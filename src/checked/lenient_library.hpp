// Takes out of the debug mode of GCC's library those checks that would harm a sound program.
#pragma once

#if __has_include(<debug/debug.h>)
#include <bits/c++config.h>
#include <debug/debug.h>

// It would go through all elements at each step of a priority_queue and at each binary search, to
// see that they are in order. That takes minutes, and guards no memory.
#undef __glibcxx_requires_heap
#undef __glibcxx_requires_heap_pred
#undef __glibcxx_requires_partitioned_lower
#undef __glibcxx_requires_partitioned_lower_pred
#undef __glibcxx_requires_partitioned_upper
#undef __glibcxx_requires_partitioned_upper_pred
// NOLINTBEGIN(bugprone-reserved-identifier)
#define __glibcxx_requires_heap(...)
#define __glibcxx_requires_heap_pred(...)
#define __glibcxx_requires_partitioned_lower(...)
#define __glibcxx_requires_partitioned_lower_pred(...)
#define __glibcxx_requires_partitioned_upper(...)
#define __glibcxx_requires_partitioned_upper_pred(...)

// Before version 11, it would refuse to move a container or an iterator onto itself, as swap(a, a)
// does to the members of a struct. Such a check is known by the name of its message.
#if defined(_GLIBCXX_DEBUG) && _GLIBCXX_RELEASE < 11
#undef _GLIBCXX_DEBUG_VERIFY
#define _GLIBCXX_DEBUG_VERIFY(holds, message)                                                 \
  _GLIBCXX_DEBUG_VERIFY_AT((holds) || __builtin_strstr(#message, "__msg_self_move"), message, \
                           __FILE__, __LINE__)
#endif
// NOLINTEND(bugprone-reserved-identifier)
#endif
