# Copies SOURCE to COPY, line for line, with three changes.
file(READ ${SOURCE} text)

# This would override the checked build's flags, and make it five times as slow to compile.
string(REGEX REPLACE "#[ \t]*pragma[ \t]+GCC[ \t]+optimize" "// optimize" text "${text}")

# The library has read its switches before the program's first line. So a template that sets, clears
# or tests one gets a macro of its own.
set(switch "_GLIBCXX_(DEBUG|ASSERTIONS|USE_CXX11_ABI)|_LIBCPP_(DEBUG|HARDENING_MODE|ENABLE_)")
string(REGEX REPLACE "${switch}" "OWN\\0" text "${text}")

# The search halves whatever deadline it is given. A run tells whether it did, so the verdict knows
# if an edit has taken either of these names away.
set(space "[ \t\r\n]")
set(deadline "\n(static${space}+)?double${space}+deadlineSeconds[^A-Za-z0-9_]")
set(search "[^A-Za-z0-9_]afterSearch${space}*\\([^(){}]*\\)${space}*{")
set(halving "::antenas_checked::HalfTime antenas_half_time(::deadlineSeconds);")
string(REGEX REPLACE "${deadline}.*${search}" "\\0 ${halving}" text "${text}")

file(WRITE ${COPY} "${text}")
