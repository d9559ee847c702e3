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
      : rows_(city.rows), cols_(city.cols), words_(rows_ * (cols_ / kWordBits + 1)) {}

  [[nodiscard]] bool contains(Cell cell) const {
    const Word word = words_[startOfStrip(cell.col) + cell.row];
    return ((word >> (cell.col % kWordBits)) & 1) != 0;
  }

  void add(Box box) {
    forEachWord(box, [&](int index, Word inBox) { words_[index] |= inBox; });
  }

  void drop(Box box) {
    forEachWord(box, [&](int index, Word inBox) { words_[index] &= ~inBox; });
  }

  // A clipping is a copy of the words that a box touches. This is room for that of any square.
  [[nodiscard]] static int wordsForSquare(int side) { return side * (side / kWordBits + 2); }

  // Drops the members in `box`. Those that are also `wanted` go to `clipping`.
  void cut(Box box, const CellSet& wanted, Word* clipping) {
    forEachWord(box, [&](int index, Word inBox) {
      const Word members = words_[index] & inBox;
      words_[index] ^= members;
      *clipping++ = members & wanted.words_[index];
    });
  }

  // The smallest box around the cells of a clipping from `box` that are no members now.
  [[nodiscard]] Box boundsOfMissing(Box box, const Word* clipping) const {
    Box found = nothing();
    forEachSlice(box, [&](Slice slice) {
      widen(found, slice,
            [&](int row) { return clipping[row - slice.top] & ~words_[slice.start + row]; });
      clipping += slice.bottom - slice.top + 1;
    });
    return found;
  }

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
    forEachWord(box, [&](int index, Word inBox) {
      members += __builtin_popcountll(words_[index] & inBox);
    });
    return members;
  }

  [[nodiscard]] std::vector<Cell> members() const {
    std::vector<Cell> cells;
    forEach(whole(), [&](Cell cell) { cells.push_back(cell); });
    return cells;
  }

  // The smallest box around the members inside `box`. It is empty if there are none.
  [[nodiscard]] Box bounds(Box box) const {
    Box found = nothing();
    forEachSlice(box, [&](Slice slice) {
      widen(found, slice, [&](int row) { return words_[slice.start + row]; });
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
  [[gnu::always_inline]] void forEachSlice(Box box, Visitor visit) const {
    box = intersection(box, whole());
    if (isEmpty(box)) return;
    for (int col = box.left / kWordBits * kWordBits; col <= box.right; col += kWordBits) {
      const int lastCol = col + kWordBits - 1;
      const Word fromLeft = ~Word{0} << std::max(box.left - col, 0);
      const Word upToRight = ~Word{0} >> std::max(lastCol - box.right, 0);
      visit(Slice{box.top, box.bottom, col, startOfStrip(col), fromLeft & upToRight});
    }
  }

  // Visits the index of each word that the box touches, with its bits that lie in the box. An index
  // means the same cells in every set of a city.
  template <class Visitor>
  void forEachWord(Box box, Visitor visit) const {
    forEachSlice(box, [&](Slice slice) {
      for (int row = slice.top; row <= slice.bottom; ++row) visit(slice.start + row, slice.mask);
    });
  }

  [[nodiscard]] int startOfStrip(int col) const { return col / kWordBits * rows_; }

  [[nodiscard]] Box whole() const { return {0, 0, rows_ - 1, cols_ - 1}; }

  // An empty box that adds nothing to a hull.
  [[nodiscard]] Box nothing() const { return {rows_, cols_, -1, -1}; }

  // Makes `found` hold the cells that `wordOf(row)` has within the slice.
  template <class WordOf>
  static void widen(Box& found, Slice slice, WordOf wordOf) {
    Word bits = 0;
    for (int row = slice.top; row <= slice.bottom; ++row) bits |= wordOf(row);
    bits &= slice.mask;
    if (bits == 0) return;
    while ((wordOf(slice.top) & bits) == 0) ++slice.top;
    while ((wordOf(slice.bottom) & bits) == 0) --slice.bottom;
    const int left = slice.firstCol + __builtin_ctzll(bits);
    const int right = slice.firstCol + kWordBits - 1 - __builtin_clzll(bits);
    found = hull(found, {slice.top, left, slice.bottom, right});
  }

  int rows_;
  int cols_;
  std::vector<Word> words_;  // Strips 64 columns wide, each from top to bottom.
};

}  // namespace antenas
