// Mends the standard library's own checks, where they would harm a sound program or miss a fault.
#pragma once

#if __has_include(<debug/debug.h>)
#include <bits/c++config.h>
#include <bits/stl_iterator_base_types.h>  // Version 9 of the next header forgets it.
#include <debug/debug.h>

// GCC's would go through all elements at each step of a priority_queue and at each binary search,
// to see that they are in order. That takes minutes, and guards no memory.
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

// swap(a, a), as in a shuffle, moves each member of a struct onto itself. Some versions refuse that
// for a container or an iterator, so an assignment by a move is not checked.
#ifdef _GLIBCXX_DEBUG_VERIFY_AT
#undef _GLIBCXX_DEBUG_VERIFY
#define _GLIBCXX_DEBUG_VERIFY(holds, message)                                                 \
  _GLIBCXX_DEBUG_VERIFY_AT((holds) || (__builtin_strstr(__PRETTY_FUNCTION__, "operator=(") && \
                                       __builtin_strstr(__PRETTY_FUNCTION__, "&&)")),         \
                           message, __FILE__, __LINE__)
#endif
// NOLINTEND(bugprone-reserved-identifier)
#endif

// Older libc++ checks the index of any vector but a vector<bool>. Its at() throws.
#if __has_include(<__config>)
#include <vector>
#if _LIBCPP_VERSION < 200000
template <>
inline std::vector<bool>::reference std::vector<bool>::operator[](size_type index) {
  return index < size() ? __make_ref(index) : at(index);
}

template <>
inline std::vector<bool>::const_reference std::vector<bool>::operator[](size_type index) const {
  return index < size() ? __make_ref(index) : at(index);
}
#endif
#endif
