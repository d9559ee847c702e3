# Writes the text of READING to COPY, where a compiler takes it for SOURCE and names that in errors.
cmake_minimum_required(VERSION 3.20)
file(READ ${READING} text)
string(ASCII 239 187 191 byte_order_mark) # A compiler takes one only at the very start.
string(REGEX REPLACE "^${byte_order_mark}" "" text "${text}")
# This leaves an equal COPY as it is, so nothing is built again.
file(CONFIGURE OUTPUT ${COPY} CONTENT "#line 1 \"@SOURCE@\"  // Edit that file.\n@text@" @ONLY)
