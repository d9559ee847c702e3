// Goes before a checked program. In its debug mode, GCC's library would go through all elements at
// each step of a priority_queue and at each binary search, to see that they are in order. That
// takes minutes, and guards no memory.
#pragma once

#if __has_include(<debug/debug.h>)
#include <bits/c++config.h>
#include <debug/debug.h>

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
// NOLINTEND(bugprone-reserved-identifier)
#endif
