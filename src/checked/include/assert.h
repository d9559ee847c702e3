// Takes the place of the C library's in a checked program, whose own assert() then ends otherwise
// than a check of the C++ library. Like that header, it may be included again and again.
#undef assert
#ifdef NDEBUG
#define assert(...) void(0)
#else
#define assert(...) ((__VA_ARGS__) ? void(0) : ::antenas_checked::endAtOwnAssert(__LINE__))
#endif
