// Chooses names and macros together, by simulated annealing. Whatever it chooses, the compiler sees
// the same program but for its names. It uses only integers, so every machine writes the same file.
#pragma once

#include <algorithm>
#include <iterator>
#include <map>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "packer/macros.hpp"
#include "packer/names.hpp"
#include "packer/runs.hpp"
#include "packer/scopes.hpp"
#include "packer/symbols.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

class Shortener {
 public:
  Shortener(Alphabet alphabet, Naming naming, int seed)
      : alphabet_(std::move(alphabet)), naming_(std::move(naming)), random_(seed) {}

  // Names first: once there are macros, they and the names hold each other in place.
  [[nodiscard]] Tokens run() {
    for (int left = kRounds - 1; left >= 0; --left) rename({4000 * left / kRounds, 400});
    for (int left = kRounds - 1; left >= 0; --left) {
      dropSomeMacros();
      addMacros();
      dropIdleMacros();
      rename({600 * left / kRounds, 50 * left / kRounds});
    }
    addMacros();
    dropIdleMacros();
    respell();
    return spelled();
  }

 private:
  static constexpr int kRounds = 25;  // More gain less than another seed does.

  // The bodies of the macros and then the program, each abbreviated and ended like a line.
  [[nodiscard]] Text abbreviated() const {
    Abbreviator abbreviator(alphabet_, macros_);
    Text all;
    const auto append = [&](const Text& line) {
      all.insert(all.end(), line.begin(), line.end());
      all.push_back(alphabet_.symbolOf(kEndOfLine));
    };
    for (const auto& [name, body] : macros_) append(abbreviator.abbreviate(body, name));
    append(abbreviator.abbreviate(naming_.text()));
    return all;
  }

  void respell() { alphabet_.spellNames(abbreviated()); }

  void rename(Heat heat) {
    respell();
    Abbreviator abbreviator(alphabet_, macros_);
    naming_.improve(heat, abbreviator, random_);
  }

  void dropSomeMacros() {
    for (const auto& [name, body] : Macros(macros_)) {
      if (random_() % 5 == 0) macros_.erase(name);
    }
  }

  // Greedy: the run that saves most comes first, and later runs may hold earlier macros.
  void addMacros() {
    respell();
    Text all = abbreviated();
    const Text& text = naming_.text();
    for (Symbol name = Alphabet::kNames - 1; name >= 0; --name) {
      if (macros_.count(name) > 0 || std::count(text.begin(), text.end(), name) > 0) continue;
      const Run run = RunFinder(alphabet_, all).best();
      if (run.saving <= 0) break;
      macros_[name] = expanded(run.symbols);
      all = replaced(all, run.symbols, name);
      all.insert(all.end(), run.symbols.begin(), run.symbols.end());
      all.push_back(alphabet_.symbolOf(kEndOfLine));
      alphabet_.spellNames(all);
    }
  }

  [[nodiscard]] Text expanded(const Text& text) const {
    Text plain;
    for (const Symbol symbol : text) {
      const Text part = macros_.count(symbol) > 0 ? macros_.at(symbol) : Text{symbol};
      plain.insert(plain.end(), part.begin(), part.end());
    }
    return plain;
  }

  [[nodiscard]] int measure(const Macros& macros) const {
    Abbreviator abbreviator(alphabet_, macros);
    const Text& text = naming_.text();
    int bytes = abbreviator.measure(text, 0, static_cast<int>(text.size()));
    for (const auto& [name, body] : macros) {
      bytes += kDefineSize + alphabet_[name].size +
               abbreviator.measure(body, 0, static_cast<int>(body.size()), name);
    }
    return bytes;
  }

  void dropIdleMacros() {
    respell();
    int bytes = measure(macros_);
    for (const auto& [name, body] : Macros(macros_)) {
      Macros others = macros_;
      others.erase(name);
      const int without = measure(others);
      if (without > bytes) continue;
      bytes = without;
      macros_ = others;
    }
  }

  [[nodiscard]] Tokens spelled() const {
    Abbreviator abbreviator(alphabet_, macros_);
    Tokens tokens;
    const auto append = [&](const Text& line) {
      for (const Symbol symbol : line) tokens.push_back(alphabet_[symbol].text);
      tokens.emplace_back(kEndOfLine);
    };
    for (const auto& [name, body] : macros_) {
      tokens.insert(tokens.end(), {"#define", alphabet_[name].text});
      append(abbreviator.abbreviate(body, name));
    }
    append(abbreviator.abbreviate(naming_.text()));
    return tokens;
  }

  Alphabet alphabet_;
  Naming naming_;
  Macros macros_;
  std::minstd_rand random_;
};

// The most used first.
[[nodiscard]] inline std::vector<OwnName> ownNamesOf(const Tokens& code, const Rivals& rivals) {
  std::map<std::string, std::vector<int>> placesOf;
  for (int place = 0; place < static_cast<int>(code.size()); ++place) {
    if (rivals.count(code[place]) > 0) placesOf[code[place]].push_back(place);
  }
  std::vector<OwnName> names;
  names.reserve(placesOf.size());
  for (const auto& [name, places] : placesOf) names.push_back({places, {}});
  std::sort(names.begin(), names.end(), [](const OwnName& one, const OwnName& other) {
    if (one.places.size() != other.places.size()) return one.places.size() > other.places.size();
    return one.places.front() < other.places.front();
  });
  for (OwnName& name : names) {
    const std::string& spelling = code[name.places.front()];
    for (int index = 0; index < static_cast<int>(names.size()); ++index) {
      const std::string& other = code[names[index].places.front()];
      if (other != spelling && rivals.at(spelling).count(other) > 0) name.rivals.push_back(index);
    }
  }
  return names;
}

// With short names, and a macro for each run of tokens that repeats often enough to pay for one.
[[nodiscard]] inline Tokens shortened(const Tokens& code, const Rivals& rivals, int seed) {
  const auto isKept = [&](const std::string& token) { return rivals.count(token) == 0; };
  Tokens kept = {kEndOfLine};
  std::copy_if(code.begin(), code.end(), std::back_inserter(kept), isKept);
  const Alphabet alphabet(kept);
  Text text;
  for (const std::string& token : code)
    text.push_back(isKept(token) ? alphabet.symbolOf(token) : 0);
  return Shortener(alphabet, Naming(text, ownNamesOf(code, rivals)), seed).run();
}

}  // namespace antenas::packer
