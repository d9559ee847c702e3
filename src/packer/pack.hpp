// Makes one short source file of a program, so that its own sources never have to be terse.
#pragma once

#include <functional>
#include <string>

namespace antenas {

// The text of a file, by the path that an #include "..." gives.
using Loader = std::function<std::string(const std::string& path)>;

// Expands each #include "..." once, drops what one file has no need of, shortens the names, and
// defines macros for what repeats.
//
// It does not parse, so the sources must keep to this:
//  - no #define, no conditional #include, no inheritance, no enum, no struct in a function;
//  - a top-level name is declared before its first use;
//  - the type in a static_cast is a single name, and no bool is made from a number;
//  - what is moved can be copied;
//  - a method that is empty, or only returns a literal, is given no argument with an effect;
//  - a static method is called on an object, from a method that is not static, or as Type::name;
//  - nothing depends on which namespace a name of their own is in;
//  - a standard name follows "std::", or is in kStandardWords in standard.cpp.
[[nodiscard]] std::string pack(const std::string& mainPath, const Loader& load);

}  // namespace antenas
