// A set of macros, and the shortest way to write a text with them.
#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "packer/symbols.hpp"

namespace antenas::packer {

// What each name stands for, written without any macro.
using Macros = std::map<Symbol, Text>;

// "#define ", a space, CR and LF.
constexpr int kDefineSize = 11;

// Finds the shortest way by dynamic programming. A macro may need spaces where its signs did not,
// so each place has two best ways to get there: one that ends in a word, and one that does not.
class Abbreviator {
 public:
  Abbreviator(const Alphabet& alphabet, const Macros& macros) : alphabet_(alphabet) {
    addNode();
    for (const auto& [name, body] : macros) {
      int node = kRoot;
      for (const Symbol symbol : body) {
        if (childOf(node, symbol) == kRoot) {
          const int child = addNode();
          childOf(node, symbol) = child;
        }
        node = childOf(node, symbol);
      }
      macroAt_[node] = name;
    }
  }

  // The bytes that the symbols from `first` up to `last` take, without the macro `banned`.
  [[nodiscard]] int measure(const Text& text, int first, int last, Symbol banned = kNone) {
    const int length = last - first;
    ways_.assign(length + 1, {});
    ways_[0][0].size = 0;
    for (int place = 0; place < length; ++place) {
      offer(place, place + 1, text[first + place]);
      int node = kRoot;
      for (int end = place + 1; end <= length; ++end) {
        node = childOf(node, text[first + end - 1]);
        if (node == kRoot) break;
        if (macroAt_[node] != kNone && macroAt_[node] != banned) offer(place, end, macroAt_[node]);
      }
    }
    return std::min(ways_[length][0].size, ways_[length][1].size);
  }

  [[nodiscard]] Text abbreviate(const Text& text, Symbol banned = kNone) {
    int place = static_cast<int>(text.size());
    const int size = measure(text, 0, place, banned);
    int ending = ways_[place][0].size == size ? 0 : 1;
    Text shortest;
    while (place > 0) {
      const Way& way = ways_[place][ending];
      shortest.push_back(way.last);
      place = way.from;
      ending = way.endingBefore;
    }
    std::reverse(shortest.begin(), shortest.end());
    return shortest;
  }

 private:
  static constexpr int kRoot = 0;
  static constexpr Symbol kNone = -1;

  struct Way {
    int size = 1'000'000'000;
    Symbol last = kNone;
    int from = 0;
    int endingBefore = 0;
  };

  int addNode() {
    children_.resize(children_.size() + alphabet_.size(), kRoot);
    macroAt_.push_back(kNone);
    return static_cast<int>(macroAt_.size()) - 1;
  }

  int& childOf(int node, Symbol symbol) { return children_[node * alphabet_.size() + symbol]; }

  void offer(int from, int to, Symbol symbol) {
    const Spelling& spelling = alphabet_[symbol];
    const int afterSign = ways_[from][0].size;
    const int afterWord = ways_[from][1].size + (spelling.startsWordy ? 1 : 0);
    const int size = std::min(afterSign, afterWord) + spelling.size;
    Way& best = ways_[to][spelling.endsWordy ? 1 : 0];
    if (size < best.size) best = {size, symbol, from, afterWord < afterSign ? 1 : 0};
  }

  const Alphabet& alphabet_;
  std::vector<int> children_;             // A trie of the macros' bodies.
  std::vector<Symbol> macroAt_;           // By node.
  std::vector<std::array<Way, 2>> ways_;  // By place: ending in a sign, and in a word.
};

}  // namespace antenas::packer
