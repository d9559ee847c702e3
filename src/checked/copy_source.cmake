# Copies SOURCE to COPY, line for line, with two changes.
file(READ ${SOURCE} text)
# This would override the checked build's flags, and make it five times as slow to compile.
string(REGEX REPLACE "#[ \t]*pragma[ \t]+GCC[ \t]+optimize" "// optimize" text "${text}")
# The search gets half its time. Else its last, slow steps could use up all the time of an idea,
# which would then go unchecked.
string(REPLACE "deadlineSeconds = kSearchSeconds - kIdeaSeconds;"
               "deadlineSeconds = (kSearchSeconds - kIdeaSeconds) / 2;" text "${text}")
file(WRITE ${COPY} "${text}")
