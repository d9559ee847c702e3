// A set of cells with one bit each, so that a box is read or written a whole row at a time.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "city/city.hpp"

namespace antenas {

// A box may reach past the border. Each operation on one costs O(height * (1 + width / 64)).
class CellSet {
 public:
  using Word = std::uint64_t;

  explicit CellSet(const City& city)
      : whole_(wholeOf(city)), rows_(city.rows), words_(rows_ * (city.cols / kWordBits + 1)) {}

  [[nodiscard]] bool contains(Cell cell) const {
    return (words_[cell.col / kWordBits * rows_ + cell.row] >> cell.col % kWordBits & 1) != 0;
  }

  void add(Box box) {
    forEachWord(box, [&](int index, Word inBox) { words_[index] |= inBox; });
  }

  void drop(Box box) {
    forEachWord(box, [&](int index, Word inBox) { words_[index] &= ~inBox; });
  }

  // Visits the index of each word that the box touches, with its bits that lie in the box. An index
  // means the same cells in every set of a city.
  template <class Visitor>
  void forEachWord(Box box, Visitor visit) const {
    forEachSlice(box, [&](Slice slice) {
      for (int row = slice.top; row <= slice.bottom; ++row) visit(slice.start + row, slice.mask);
    });
  }

  Word& operator[](int index) { return words_[index]; }

  // The visitor may change the set; it is never handed a cell that it has dropped.
  template <class Visitor>
  void forEach(Box box, Visitor visit) const {
    forEachSlice(box, [&](Slice slice) {
      for (int row = slice.top; row <= slice.bottom; ++row) {
        Word unvisited = slice.mask;
        while (const Word bits = words_[slice.start + row] & unvisited) {
          const int bit = __builtin_ctzll(bits);
          unvisited &= ~Word{1} << bit;
          visit(Cell{row, slice.firstCol + bit});
        }
      }
    });
  }

  [[nodiscard]] int countIn(Box box) const {
    int members = 0;
    forEach(box, [&](Cell /*member*/) { ++members; });
    return members;
  }

  [[nodiscard]] std::vector<Cell> members() const {
    std::vector<Cell> cells;
    forEach(whole_, [&](Cell cell) { cells.push_back(cell); });
    return cells;
  }

  // The smallest box around the members inside `box`. It is empty if there are none.
  [[nodiscard]] Box bounds(Box box) const {
    Box found{whole_.bottom, whole_.right, -1, -1};
    forEachSlice(box, [&](Slice slice) {
      Word bits = 0;
      for (int row = slice.top; row <= slice.bottom; ++row) bits |= words_[slice.start + row];
      bits &= slice.mask;
      if (bits == 0) return;
      while ((words_[slice.start + slice.top] & bits) == 0) ++slice.top;
      while ((words_[slice.start + slice.bottom] & bits) == 0) --slice.bottom;
      found = hull(found, {slice.top, slice.firstCol + __builtin_ctzll(bits), slice.bottom,
                           slice.firstCol + kWordBits - 1 - __builtin_clzll(bits)});
    });
    return found;
  }

  // For a box with at least one member: whether there is any other.
  [[nodiscard]] bool hasSeveral(Box box) const { return !isOneCell(bounds(box)); }

 private:
  static constexpr int kWordBits = 64;

  // The part of a box that lies in one strip.
  struct Slice {
    int top;
    int bottom;
    int firstCol;  // Of the strip.
    int start;     // Where the strip's words begin.
    Word mask;
  };

  // From left to right.
  template <class Visitor>
  void forEachSlice(Box box, Visitor visit) const {
    box = intersection(box, whole_);
    if (isEmpty(box)) return;
    for (int col = box.left / kWordBits * kWordBits; col <= box.right; col += kWordBits) {
      const Word mask = ~Word{0} << std::max(box.left - col, 0) &
                        ~Word{0} >> std::max(col + kWordBits - 1 - box.right, 0);
      visit(Slice{box.top, box.bottom, col, col / kWordBits * rows_, mask});
    }
  }

  Box whole_;
  int rows_;
  std::vector<Word> words_;  // Strips 64 columns wide, each from top to bottom.
};

}  // namespace antenas
