// Chooses a symbol for each of the program's own names. Names that never meet may share one, and
// the right choice makes phrases repeat, which macros then turn into savings.
#pragma once

#include <algorithm>
#include <numeric>
#include <random>
#include <stdexcept>
#include <utility>
#include <vector>

#include "packer/macros.hpp"
#include "packer/phrases.hpp"
#include "packer/symbols.hpp"

namespace antenas::packer {

struct OwnName {
  std::vector<int> places;
  std::vector<int> rivals;  // The names that it meets.
};

// How freely names change, in thousandths of a byte.
struct Heat {
  int tolerance;  // What a change may cost, in the mean.
  int perRepeat;  // What a repeat counts for, though no macro may use it yet.
};

class Naming {
 public:
  // Gives each name, in their order, the first symbol that is free. `text` has all other tokens.
  Naming(Text text, std::vector<OwnName> names) : text_(std::move(text)), names_(std::move(names)) {
    for (int name = 0; name < static_cast<int>(names_.size()); ++name) {
      Symbol symbol = 0;
      while (!isFree(name, symbol)) ++symbol;
      if (symbol >= Alphabet::kNames) throw std::runtime_error("too many names in one scope");
      give(name, symbol);
    }
    std::vector<int> everywhere(text_.size());
    std::iota(everywhere.begin(), everywhere.end(), 0);
    phrases_.count(text_, everywhere, 1);
  }

  [[nodiscard]] const Text& text() const { return text_; }

  // Tries other symbols at random.
  void improve(Heat heat, Abbreviator& abbreviator, std::minstd_rand& random) {
    const auto count = static_cast<int>(names_.size());
    for (int tries = 0; tries < kTriesPerName * count; ++tries) {
      const auto name = static_cast<int>(random() % count);
      const Symbol former = symbols_[name];
      const Symbol symbol = symbols_[random() % count];
      const std::vector<int> chain = chainOf(name, symbol);
      if (symbol == former || chain.size() > kLongestChain) continue;

      auto allowed = static_cast<int>(random() % (heat.tolerance + 1));
      while (random() % 3 == 0) allowed += heat.tolerance;
      const std::vector<int> places = placesOf(chain);
      const auto cost = [&] {
        return 1000 * bytesAround(places, abbreviator) - heat.perRepeat * phrases_.repeats();
      };
      const int before = cost();
      exchange(chain, places, former, symbol);
      if (cost() - before > allowed) exchange(chain, places, former, symbol);
    }
  }

 private:
  static constexpr Symbol kNone = -1;
  static constexpr int kTriesPerName = 10;
  static constexpr std::size_t kLongestChain = 16;  // Longer ones are slow, and seldom gain.
  static constexpr int kReach = 6;  // A name's spelling is taken to matter this far around it.

  [[nodiscard]] bool isFree(int name, Symbol symbol) const {
    const std::vector<int>& rivals = names_[name].rivals;
    return std::none_of(rivals.begin(), rivals.end(),
                        [&](int rival) { return symbols_[rival] == symbol; });
  }

  void give(int name, Symbol symbol) {
    symbols_[name] = symbol;
    for (const int place : names_[name].places) text_[place] = symbol;
  }

  // If `name` takes `symbol`, its rivals that have it must take its former one, and so on (a Kempe
  // chain). Stops once the chain is too long.
  [[nodiscard]] std::vector<int> chainOf(int name, Symbol symbol) const {
    std::vector<int> chain = {name};
    for (std::size_t link = 0; link < chain.size() && chain.size() <= kLongestChain; ++link) {
      const Symbol wanted = symbols_[chain[link]] == symbol ? symbols_[name] : symbol;
      for (const int rival : names_[chain[link]].rivals) {
        if (symbols_[rival] == wanted && std::count(chain.begin(), chain.end(), rival) == 0)
          chain.push_back(rival);
      }
    }
    return chain;
  }

  [[nodiscard]] std::vector<int> placesOf(const std::vector<int>& chain) const {
    std::vector<int> places;
    for (const int name : chain)
      places.insert(places.end(), names_[name].places.begin(), names_[name].places.end());
    std::sort(places.begin(), places.end());
    return places;
  }

  // Each name of the chain has one of the two symbols, and gets the other.
  void exchange(const std::vector<int>& chain, const std::vector<int>& places, Symbol one,
                Symbol other) {
    phrases_.count(text_, places, -1);
    for (const int name : chain) give(name, symbols_[name] == one ? other : one);
    phrases_.count(text_, places, 1);
  }

  [[nodiscard]] int bytesAround(const std::vector<int>& places, Abbreviator& abbreviator) const {
    int bytes = 0;
    int first = 0;
    int last = 0;
    for (const int place : places) {
      if (place - kReach > last) {
        bytes += abbreviator.measure(text_, first, last);
        first = place - kReach;
      }
      last = std::min(place + kReach + 1, static_cast<int>(text_.size()));
    }
    return bytes + abbreviator.measure(text_, first, last);
  }

  Text text_;
  std::vector<OwnName> names_;
  std::vector<Symbol> symbols_ = std::vector<Symbol>(names_.size(), kNone);
  Phrases phrases_;
};

}  // namespace antenas::packer
