// The task's own words. Rows and columns count from 0 everywhere but in files.
#pragma once

#include <algorithm>
#include <vector>

namespace antenas {

struct Cell {
  int row;
  int col;
};

// A rectangle of cells, its four edges included.
struct Box {
  int top;
  int left;
  int bottom;
  int right;
};

[[nodiscard]] inline bool isEmpty(Box box) {
  return box.top > box.bottom || box.left > box.right;
}

[[nodiscard]] inline bool isOneCell(Box box) {
  return box.top == box.bottom && box.left == box.right;
}

[[nodiscard]] inline bool holds(Box box, Cell cell) {
  return box.top <= cell.row && cell.row <= box.bottom && box.left <= cell.col &&
         cell.col <= box.right;
}

[[nodiscard]] inline Box only(Cell cell) {
  return {cell.row, cell.col, cell.row, cell.col};
}

[[nodiscard]] inline Box grown(Box box, int margin) {
  return {box.top - margin, box.left - margin, box.bottom + margin, box.right + margin};
}

// The cells that an antenna here serves, which are also the positions that serve this cell.
[[nodiscard]] inline Box square(Cell centre, int reach) {
  return grown(only(centre), reach);
}

[[nodiscard]] inline Box intersection(Box one, Box other) {
  return {std::max(one.top, other.top), std::max(one.left, other.left),
          std::min(one.bottom, other.bottom), std::min(one.right, other.right)};
}

// The smallest box that holds both.
[[nodiscard]] inline Box hull(Box one, Box other) {
  return {std::min(one.top, other.top), std::min(one.left, other.left),
          std::max(one.bottom, other.bottom), std::max(one.right, other.right)};
}

// The cells whose square holds all of `box`.
[[nodiscard]] inline Box reachingAll(Box box, int reach) {
  return grown({box.bottom, box.right, box.top, box.left}, reach);
}

struct City {
  int rows = 0;
  int cols = 0;
  int reach = 0;  // L / 2: how far an antenna serves in each direction.
  std::vector<Cell> antennas;
};

[[nodiscard]] inline Box wholeOf(const City& city) {
  return {0, 0, city.rows - 1, city.cols - 1};
}

// L.
[[nodiscard]] inline int sideOf(const City& city) {
  return 2 * city.reach + 1;
}

// New antennas that leave no hole.
using Cover = std::vector<Cell>;

}  // namespace antenas
