// Spells a one-file program in fewer bytes. It drops comments and spaces, renames, and defines
// macros. So after the preprocessor the tokens are the source's, but for a one-to-one renaming.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "packer/macros.hpp"
#include "packer/program.hpp"
#include "packer/survey.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// After the parentheses that start here, and any that follow at once: one macro may give another.
[[nodiscard]] inline Place endOfArguments(Place start, Place end) {
  for (int depth = 0; start != end && (depth > 0 || start->text == "("); ++start) {
    if (startsDirective(*start))
      throw Refusal(start->line, "move this directive out of the macro's arguments");
    if (start->text == "(") ++depth;
    if (start->text == ")") --depth;
  }
  return start;
}

[[nodiscard]] inline Program programOf(const Tokens& tokens, const Survey& survey) {
  Program program;
  std::map<std::string, char32_t> numbers;
  std::set<std::string> keptWords = survey.wordsOfDirectives;
  for (auto start = tokens.begin(), end = start; start != tokens.end(); start = end) {
    end = start + 1;
    if (startsDirective(*start)) {
      end = endOfLine(start, tokens.end());
    } else if (start->text == "(" && start != tokens.begin() && survey.mayQuote(start[-1].text)) {
      end = endOfArguments(start, tokens.end());
    }
    Symbol symbol{Symbol::Kind::kToken, asWritten(start, end)};
    if (end - start > 1 || startsDirective(*start) || symbol.text.find('\n') != std::string::npos) {
      symbol.kind = Symbol::Kind::kWritten;
      for (auto token = start; token != end; ++token) keptWords.insert(token->text);
    }
    if (startsWith(symbol.text, "#include <")) symbol.text.erase(symbol.text.find(' '), 1);
    const auto [entry, isNew] = numbers.emplace(symbol.text, program.symbols.size());
    if (isNew) program.symbols.push_back(symbol);
    (start < survey.afterIncludes ? program.opening : program.code) += entry->second;
  }
  for (Symbol& symbol : program.symbols) {
    if (isOwnName(symbol.text) && keptWords.count(symbol.text) == 0 && !survey.againstRenaming)
      symbol.kind = Symbol::Kind::kRenamed;
  }
  return program;
}

// Whether two symbols would read as something else without a space between them.
[[nodiscard]] inline bool wouldFuse(const std::string& first, const std::string& second) {
  if (first.back() == ')') return false;
  return firstLength(first + second) != first.size() || (first == "." && second[0] == '.');
}

// Whole lines, of about `longestLine` bytes at most.
[[nodiscard]] inline std::string spelled(const Program& program, const Run& run,
                                         std::size_t longestLine) {
  std::string text;
  std::size_t lineStart = 0;
  const std::string* previous = nullptr;
  for (const char32_t symbol : run) {
    const std::string& next = program.symbols[symbol].text;
    if (previous != nullptr) {
      const bool isFull = text.size() - lineStart + next.size() >= longestLine;
      if (isFull || next[0] == '#' || previous->front() == '#') {
        text += '\n';
        lineStart = text.size();
      } else if (wouldFuse(*previous, next)) {
        text += ' ';
      }
    }
    text += next;
    previous = &next;
  }
  return text.empty() ? text : text + '\n';
}

[[nodiscard]] inline std::string shortened(const Tokens& tokens, const Survey& survey) {
  constexpr std::size_t kLongestLine = 1000;  // g++ 10 crashes on some thousands of characters.
  Program program = programOf(tokens, survey);
  MacroChooser(program, ShortNames(survey.words)).run();
  std::string text = spelled(program, program.opening, kLongestLine);
  for (const Symbol& symbol : program.symbols) {
    if (!symbol.body.empty())
      text += "#define " + symbol.text + ' ' + spelled(program, symbol.body, std::string::npos);
  }
  return text + spelled(program, program.code, kLongestLine);
}

struct Packed {
  std::string text;
  std::string advice;  // On what kept it from being shorter, to end a sentence.
};

// Throws Refusal.
[[nodiscard]] inline Packed pack(std::string_view source) {
  // clang-format does not parse what stands under a condition that starts with 0. Else version 14
  // may never end.
  const std::string opening = "// clang-format off\n// Generated: do not edit or format\n#if 0<1\n";
  const Tokens tokens = tokenize(source);
  const Survey survey(tokens);
  std::string advice;
  if (const auto obstacle =
          survey.againstAnyChange ? survey.againstAnyChange : survey.againstRenaming)
    advice = ", or remove " + *obstacle + ", which keeps names from being shortened";
  if (survey.againstAnyChange)
    return {opening + asWritten(tokens.begin(), tokens.end()) + "\n#endif\n", advice};
  if (survey.lateInclude)
    advice +=
        ", or move " + *survey.lateInclude + " to the top: code above an #include packs poorly";
  return {opening + shortened(tokens, survey) + "#endif\n", advice};
}

}  // namespace antenas::packer
