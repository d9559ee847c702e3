// A beginner's whole program: it puts an antenna on each hole that it meets.
#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <utility>
#include <vector>

int main() {
  int rows = 0;
  int cols = 0;
  int side = 0;
  int count = 0;
  std::cin >> rows >> cols >> side >> count;
  std::vector<std::pair<int, int>> antennas(count);
  for (auto& [row, col] : antennas) std::cin >> row >> col;

  for (int row = 1; row <= rows; ++row) {
    for (int col = 1; col <= cols; ++col) {
      const auto serves = [&](const std::pair<int, int>& antenna) {
        return std::max(std::abs(antenna.first - row), std::abs(antenna.second - col)) <= side / 2;
      };
      if (std::none_of(antennas.rbegin(), antennas.rend(), serves)) antennas.emplace_back(row, col);
    }
  }

  antennas.erase(antennas.begin(), antennas.begin() + count);
  std::cout << antennas.size() << '\n';
  for (const auto& [row, col] : antennas) std::cout << row << ' ' << col << '\n';
}
