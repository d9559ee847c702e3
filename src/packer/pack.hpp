// Makes one short source file of a program, so that its own sources never have to be terse.
#pragma once

#include <functional>
#include <string>

namespace antenas {

// The text of a file, by the path that an #include "..." gives.
using Loader = std::function<std::string(const std::string& path)>;

// Expands each #include "..." once, drops what one file has no need of, and shortens the names.
//
// It does not parse, so the sources must keep to this:
//  - no #define, no conditional #include, no inheritance, no plain enum;
//  - the type in a static_cast is a single name;
//  - nothing depends on which namespace a name of their own is in;
//  - a standard name follows "std::", or is in kStandardWords in names.cpp.
[[nodiscard]] std::string pack(const std::string& mainPath, const Loader& load);

}  // namespace antenas
