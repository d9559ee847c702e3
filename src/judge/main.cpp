// Antenas, a task of the Mexican Olympiad in Informatics (OMI)
//
// A city is a grid of M x N cells, and an antenna serves the L x L square around it. Some antennas
// stand already. Add as few as possible so that every cell is served, in 1 second and 64 MB.
//
//   1. Mark the holes: the cells that no antenna serves.
//   2. Sweep: cover the first hole from as far away as possible, and repeat.
//   3. Improve by local search, until the time is up.
//
// Read it from the top. Sections 1 to 3 are those steps, and are a whole solver. Sections 4 to 8
// strengthen the third step, to find the last few antennas. Sections 9 and 10 read and answer.
//
//   Compile:  g++ -std=c++17 -O2 THIS_FILE -o solver
//   Run:      ./solver < case.in
//
// Edit it in src/judge/main.cpp. The build copies it to antenas_single.cpp, and packs it into
// antenas_omegaup.cpp, which is small enough to upload. There, comments cost nothing, and nor does
// the length of a nameLikeThis.
#if __cplusplus < 201703
#error Choose C++17 (elige C++17)
#endif
#ifndef __clang__
#pragma GCC optimize("O3,inline,unroll-loops")
#endif
#include <algorithm>
#include <array>
#include <chrono>
#include <iostream>
#include <numeric>
#include <random>
#include <string>
#include <vector>
using namespace std;

// The statement never says whether rows and columns count from 0 or from 1. This is the number of
// the first, unless the case itself shows it.
constexpr int kUsualOrigin = 1;

// The rest of the second is for start-up, output and a busy judge.
constexpr double kSearchSeconds = 0.8;

// ==== 1. The city and its holes ==================================================================
//
// Inside the program, rows and columns count from 0. A "cover" is a list of new antennas that
// leaves no hole. Finding the smallest is a case of the problem called set cover.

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

using Cover = vector<Cell>;

int cityRows;  // M.
int cityCols;  // N.
int side;      // L.
int reach;     // L / 2: how far an antenna serves in each direction.

template <class List>
int sizeOf(const List& list) {
  return int(list.size());
}

Box wholeCity() {
  return {0, 0, cityRows - 1, cityCols - 1};
}

// The cells that an antenna here serves. They are also the cells from which this one is served.
Box squareAt(Cell cell) {
  return {cell.row - reach, cell.col - reach, cell.row + reach, cell.col + reach};
}

// The nearest cell that is in the city, or at most `margin` outside.
Cell intoCity(Cell cell, int margin = 0) {
  return {clamp(cell.row, -margin, cityRows - 1 + margin),
          clamp(cell.col, -margin, cityCols - 1 + margin)};
}

// Visits the cells in reading order.
template <class Visitor>
void forEachCell(Box box, Visitor visit) {
  for (int row = box.top; row <= box.bottom; ++row)
    for (int col = box.left; col <= box.right; ++col) visit(Cell{row, col});
}

// A number for each cell, at first 0. It has a margin of L cells all round, so that a square may
// reach past the border.
struct Grid {
  int paddedWidth = cityCols + 2 * side;
  vector<int> values = vector<int>((cityRows + 2 * side) * paddedWidth);

  int& operator[](Cell cell) { return values[(cell.row + side) * paddedWidth + cell.col + side]; }

  void setAll(Box box, int value) {
    forEachCell(box, [&](Cell cell) { (*this)[cell] = value; });
  }
};

Grid isHole;

void markHoles(const vector<Cell>& oldAntennas) {
  isHole = Grid();
  isHole.setAll(wholeCity(), 1);
  // One that is far outside is brought to where it still serves nothing.
  for (Cell antenna : oldAntennas) isHole.setAll(squareAt(intoCity(antenna, reach + 1)), 0);
}

// ==== 2. The sweep ===============================================================================
//
// Take the first hole in reading order. Nothing before it needs service, so put its antenna as far
// down and right as still reaches it. This greedy rule is perfect in an empty city, where it lays
// the squares side by side: the "tiling". Elsewhere it is a start.

// Adds antennas to `cover` until it serves all of `holesLeft`.
Cover sweep(Grid holesLeft, Cover cover = {}) {
  for (Cell antenna : cover) holesLeft.setAll(squareAt(antenna), 0);
  forEachCell(wholeCity(), [&](Cell cell) {
    if (!holesLeft[cell]) return;
    Cell antenna = intoCity({cell.row + reach, cell.col + reach});
    cover.push_back(antenna);
    holesLeft.setAll(squareAt(antenna), 0);
  });
  return cover;
}

// ==== 3. Slides ==================================================================================
//
// An antenna's "own" holes are those that no other antenna serves. With none, it is redundant and
// can go. Otherwise it may move, as long as it keeps its own holes in its square.
//
// A "slide" picks a direction, takes the antennas from the hindmost to the foremost, and moves each
// as far that way as it may. Each move takes over holes from those ahead, so they can move further.
// The slack collects, until some antenna has no own hole left. A slide takes about antennas x L
// steps, and gains most of what there is to gain.

mt19937 randomBits;

int randomBelow(int limit) {
  return int(randomBits() % unsigned(limit));
}

// How many antennas serve each hole. Other cells count two more, so a 1 always marks an own hole.
Grid serverCount;

void countServer(Cell antenna, int change) {
  forEachCell(squareAt(antenna), [&](Cell cell) { serverCount[cell] += change; });
}

// A square is L lines of L cells. In a grid's values, the next line is `toNextLine` places further
// on, and the next cell of a line `toNextCell` places. So the same code serves all four directions.
struct Heading {
  int toNextLine;
  int toNextCell;

  // The first cell of the hindmost line.
  int* rearOf(Cell antenna) const {
    return &serverCount[antenna] - reach * (toNextLine + toNextCell);
  }

  // How many lines at the rear have no own hole. The antenna may take so many steps.
  int slackOf(Cell antenna) const {
    int* lineStart = rearOf(antenna);
    for (int freeLines = 0; freeLines < side; ++freeLines, lineStart += toNextLine) {
      bool hasOwnHole = false;
      for (int index = 0; index < side; ++index) hasOwnHole |= lineStart[index * toNextCell] == 1;
      if (hasOwnHole) return freeLines;
    }
    return side;
  }

  // Each step gives up the line at the rear, and serves a new one in front.
  void countSteps(Cell antenna, int stepCount) const {
    for (int* lineStart = rearOf(antenna); stepCount > 0; --stepCount, lineStart += toNextLine) {
      for (int index = 0; index < side; ++index) {
        --lineStart[index * toNextCell];
        ++lineStart[index * toNextCell + side * toNextLine];
      }
    }
  }
};

// The direction is down or up (1 or -1), and right or left. With 0 and 0, nothing moves.
void slide(Cover& cover, int down, int right) {
  // How much rows and columns count for being hindmost is random, or the same covers would recur.
  constexpr int kWeights = 8;
  int rowWeight = randomBelow(kWeights + 1);
  auto rankOf = [&](Cell cell) {
    int along = down * cell.row * rowWeight + right * cell.col * (kWeights - rowWeight);
    return along / kWeights + cityRows + cityCols;
  };
  // A counting sort: std::sort would take longer than all the moves.
  vector<int> rankEnds(2 * (cityRows + cityCols));
  for (Cell antenna : cover) ++rankEnds[rankOf(antenna)];
  partial_sum(rankEnds.begin(), rankEnds.end(), rankEnds.begin());
  Cover hindmostFirst = cover;
  for (Cell antenna : cover) hindmostFirst[--rankEnds[rankOf(antenna)]] = antenna;

  Heading upOrDown{down < 0 ? -serverCount.paddedWidth : serverCount.paddedWidth, 1};
  Heading leftOrRight{right < 0 ? -1 : 1, serverCount.paddedWidth};
  cover.clear();
  for (Cell antenna : hindmostFirst) {
    int freeLines = upOrDown.slackOf(antenna);
    if (freeLines == side) {
      countServer(antenna, -1);
      continue;
    }
    Cell newPlace = intoCity(
        {antenna.row + down * freeLines, antenna.col + right * leftOrRight.slackOf(antenna)});
    upOrDown.countSteps(antenna, abs(newPlace.row - antenna.row));
    leftOrRight.countSteps({newPlace.row, antenna.col}, abs(newPlace.col - antenna.col));
    cover.push_back(newPlace);
  }
}

void countServers(const Cover& cover) {
  serverCount = isHole;
  for (int& value : serverCount.values) value = value ? 0 : 2;
  for (Cell antenna : cover) countServer(antenna, 1);
}

// Each slide turns a quarter left or right from the last, which gains faster than random ones.
Cover afterSlides(Cover cover, int slideCount) {
  static Cell lastDirection{1, 1};
  countServers(cover);
  while (slideCount--) {
    int& turningAxis = randomBelow(2) ? lastDirection.row : lastDirection.col;
    turningAxis = -turningAxis;
    slide(cover, lastDirection.row, lastDirection.col);
  }
  return cover;
}

// A move can take the last own hole of an antenna that has had its turn. So here nothing moves.
Cover withoutRedundant(Cover cover) {
  countServers(cover);
  slide(cover, 0, 0);
  return cover;
}

// Those were the three steps. After markHoles(), afterSlides(sweep(isHole), 1000) is a good cover.

// ==== 4. Trips ===================================================================================
//
// Slides get stuck when every antenna is wedged between others. A "trip" gives them all room: it
// lays a shifted copy of the cover over the cover, and slides until the antennas have thinned out
// again. The result is kept unless it is larger. Shaking an answer up and mending it like this is
// called iterated local search. The larger L is, the more it gains.

constexpr int kSlidesPerTrip = 45;

chrono::steady_clock::time_point startTime;

bool hasTime(double seconds = kSearchSeconds) {
  return chrono::steady_clock::now() - startTime < chrono::duration<double>(seconds);
}

Cover afterTrips(Cover cover, int tripCount) {
  while (tripCount-- && hasTime()) {
    int down = randomBelow(side) - reach;
    int right = randomBelow(side) - reach;
    Cover looseCover = cover;
    for (Cell antenna : cover)
      looseCover.push_back(intoCity({antenna.row + down, antenna.col + right}));
    looseCover = afterSlides(looseCover, kSlidesPerTrip);
    if (sizeOf(looseCover) <= sizeOf(cover)) cover = looseCover;
  }
  return cover;
}

// ==== 5. Reduction ===============================================================================
//
// Before any search, much of the problem can be thrown away. Call a cell where a new antenna may
// stand a "position". Each of three rules, known as dominance rules, keeps a smallest cover:
//
//   a. Drop a position if another one serves all of its holes.
//   b. Drop a hole if every position that serves some other hole serves it too.
//   c. If a hole has just one position left, an antenna is "forced" there.
//
// One change allows others, so the rules repeat. They are quick, as a square holds some cells
// exactly when it holds the box around them. Many cases end here, with no hole left.

// Reduction may stop at any point. Only a very large city needs so long.
constexpr double kReductionSeconds = 0.3;

Grid isPosition;
Cover forcedAntennas;

// The cells whose square holds all of `box`.
Box reachingAll(Box box) {
  return {box.bottom - reach, box.right - reach, box.top + reach, box.left + reach};
}

bool hasAny(Grid& grid, Box box) {
  for (int row = box.top; row <= box.bottom; ++row)
    for (int col = box.left; col <= box.right; ++col)
      if (grid[{row, col}]) return true;
  return false;
}

// Shrinks `box` to the smallest around its cells that are set in `grid`. False if there are none.
bool shrinkTo(Grid& grid, Box& box) {
  auto& [top, left, bottom, right] = box;
  while (top <= bottom && !hasAny(grid, {top, left, top, right})) ++top;
  if (top > bottom) return false;
  while (!hasAny(grid, {bottom, left, bottom, right})) --bottom;
  while (!hasAny(grid, {top, left, bottom, left})) ++left;
  while (!hasAny(grid, {top, right, bottom, right})) --right;
  return true;
}

// Rule a: take the position away, and put it back if no other does its work. Like the next
// function, it tells whether it changed anything.
bool reducePosition(Cell cell) {
  Box itsHoles = squareAt(cell);
  isPosition[cell] = 0;
  bool isNeeded = shrinkTo(isHole, itsHoles) && !hasAny(isPosition, reachingAll(itsHoles));
  isPosition[cell] = isNeeded;
  return !isNeeded;
}

// Rules b and c. Whichever of its positions serves this hole, some cells are always served with it.
bool reduceHole(Cell cell) {
  Box box = squareAt(cell);
  shrinkTo(isPosition, box);
  Box servedWithIt = reachingAll(box);
  bool isForced = box.top == box.bottom && box.left == box.right;
  isHole[cell] = 0;  // For the moment, so that only other holes are found.
  bool hasChanged = isForced || hasAny(isHole, servedWithIt);
  if (hasChanged) isHole.setAll(servedWithIt, 0);
  if (isForced) forcedAntennas.push_back({box.top, box.left});
  isHole[cell] = !isForced;
  return hasChanged;
}

// Applies a rule to each cell that is set in `grid`.
bool applyRule(bool (*reduceCell)(Cell), Grid& grid) {
  bool hasChanged = false;
  for (int row = 0; row < cityRows && hasTime(kReductionSeconds); ++row)
    for (int col = 0; col < cityCols; ++col)
      if (grid[{row, col}]) hasChanged |= reduceCell({row, col});
  return hasChanged;
}

void reduceCity() {
  for (bool hasChanged = true; hasChanged;) {
    hasChanged = applyRule(reducePosition, isPosition);
    hasChanged |= applyRule(reduceHole, isHole);
  }
}

// Rule b counts on antennas that stand on positions, but the sweep and slides go anywhere. So each
// antenna moves to its "stand-in": a position that serves all of its holes. By rule a there is one.
Cover onPositions(Cover cover) {
  for (Cell& antenna : cover) {
    Box itsHoles = squareAt(antenna);
    if (isPosition[antenna] || !shrinkTo(isHole, itsHoles)) continue;
    forEachCell(reachingAll(itsHoles), [&](Cell cell) {
      if (isPosition[cell]) antenna = cell;
    });
  }
  return cover;
}

// To "wander" is to take some trips and a slide, and end on positions. The cover gets no larger.
Cover afterWandering(const Cover& cover, int tripCount) {
  return onPositions(afterSlides(afterTrips(cover, tripCount), 1));
}

// ==== 6. Fusion ==================================================================================
//
// Of two covers, one is better here and the other there. "Fusion" takes the best of both, which the
// field calls an optimal crossover.
//
// Give each hole one server in each cover, and see the hole as an edge between those two antennas.
// We need the fewest antennas that touch every edge: a minimum vertex cover of a bipartite graph.
// So pair up antennas along edges, as many as possible: a maximum matching. Each pair needs one of
// its two, and by Konig's theorem that is enough, if we pick the right one.

constexpr int kNone = -1;

// For each hole, the index of an antenna that serves it.
Grid serversIn(const Cover& cover) {
  Grid serverOf;
  for (int index = 0; index < sizeOf(cover); ++index)
    serverOf.setAll(squareAt(cover[index]), index);
  return serverOf;
}

// No larger than either. Ties go to `offeredCover`, so that the search keeps moving.
Cover fuse(const Cover& keptCover, const Cover& offeredCover) {
  Grid keptServer = serversIn(keptCover);
  Grid offeredServer = serversIn(offeredCover);
  // By kept antenna: the offered one that it is paired with, and the kept one that it was reached
  // from. One more entry holds the offered antenna that is looking for a partner.
  int startEntry = sizeOf(keptCover);
  vector<int> partnerOf(startEntry + 1, kNone);
  vector<int> cameFrom = partnerOf;
  vector<int> allReached;

  // Each newcomer looks, breadth first, for a chain of pairs that ends at a kept antenna with no
  // partner (an augmenting path). Then every partner in the chain moves up by one.
  for (int newcomerIndex = 0; newcomerIndex < sizeOf(offeredCover); ++newcomerIndex) {
    partnerOf[startEntry] = newcomerIndex;
    allReached = {startEntry};
    for (int next = 0; next < sizeOf(allReached); ++next) {
      int pathEnd = allReached[next];
      if (partnerOf[pathEnd] == kNone) {
        for (; pathEnd != startEntry; pathEnd = cameFrom[pathEnd])
          partnerOf[pathEnd] = partnerOf[cameFrom[pathEnd]];
        for (int index : allReached) cameFrom[index] = kNone;
        break;
      }
      forEachCell(squareAt(offeredCover[partnerOf[pathEnd]]), [&](Cell cell) {
        int index = keptServer[cell];
        if (isHole[cell] && offeredServer[cell] == partnerOf[pathEnd] && cameFrom[index] == kNone) {
          cameFrom[index] = pathEnd;
          allReached.push_back(index);
        }
      });
    }
  }

  // Where there was no chain, the kept antennas are still marked as reached. They do the work of
  // their partners and of one more, so they stay.
  Cover fusedCover;
  for (int index = 0; index < startEntry; ++index) {
    if (partnerOf[index] == kNone) continue;
    fusedCover.push_back(cameFrom[index] == kNone ? offeredCover[partnerOf[index]]
                                                  : keptCover[index]);
  }
  return fusedCover;
}

// ==== 7. Dives ===================================================================================
//
// Fusion needs good covers that differ. To make one, let each position have any "share" of an
// antenna from 0 to 1, where the shares that serve a hole must add up to 1 or more. This is the
// linear relaxation. Its best answer is within about half a percent of the best cover, and a kind
// of market finds it (the method of multipliers). An antenna has a cost, and each hole a price. A
// hole "bids" its price, and more if it lacks service: how much more is the "stiffness". A position
// gets a "discount" on what it has already. A step goes a little further than would be best right
// now, by a factor called the "overshoot", as that is faster. One "pass" is:
//
//   at all times:         bid     = price + stiffness * (1 - the shares that serve the hole)
//   for each position:    profit  = the sum of its holes' bids above 0 - cost + discount * share
//                         share  += overshoot * profit / (stiffness * its number of holes)
//                         share   = clamp(share, 0, 1)
//   then for each hole:   price  += overshoot * (max(bid, 0) - price)
//
// The discount turns shares back into antennas: the more a position has, the cheaper the rest is.
// A "dive" starts from a cover and makes some hundred passes. While the discount is low, the weak
// spots of the cover melt into fractions. As it rises, all shares settle at 0 or 1.
//
// Sixteen dives run side by side, each in its own "lane" of a vector instruction (SIMD). So all
// numbers are 16-bit integers: a cost of 1 is kCost, and a share of 1 is the stiffness itself,
// which lets a change of share be taken straight off the bids.

constexpr int kLanes = 16;
constexpr int kCost = 8192;              // Leaves room for sums of four times as much.
constexpr int kStiffness = 1050;         // More settles sooner, in worse covers.
constexpr double kShareOvershoot = 1.3;  // Much more, and the shares swing to and fro.
constexpr double kPriceOvershoot = 1.3;

// It stands for a signed number, but is stored unsigned so that an overflow merely wraps around.
using Lane = uint16_t;

struct alignas(sizeof(Lane) * kLanes) Lanes : array<Lane, kLanes> {};

struct Position {
  Lanes share;
  Lanes cost;
  Cell cell;
  vector<Lanes*> bids;  // Of its holes.
};

vector<Position> allPositions;
vector<Lanes> holeBids;
vector<Lanes> holePrices;
Lanes laneDiscounts;
int meanHoles;  // Per position: up to 9 with L = 3, and 200 with L = 19.
Lane wholeShare;

// How many holes a position has in the mean beyond the 9 that it can have with L = 3.
int extraHoles() {
  constexpr int kSmallSquare = 3 * 3;
  return max(meanHoles - kSmallSquare, 0);
}

// The more holes pay for an antenna, the lower their prices and the dearer a pass. So the stiffness
// and the number of passes are given for L = 3, and shrink from there.
int forThisCity(int amount) {
  constexpr int kHolesToHalve = 20;
  return amount * kHolesToHalve / (kHolesToHalve + extraHoles());
}

int countIn(Grid& grid, Box box) {
  int sum = 0;
  forEachCell(box, [&](Cell cell) { sum += grid[cell]; });
  return sum;
}

// Lists the positions and their holes' bids. No position has a share yet.
void openMarket() {
  Grid holeNumber;
  Grid holeCount;
  vector<Cell> inPassOrder;
  forEachCell(wholeCity(), [&](Cell cell) {
    holeNumber[cell] = sizeOf(holeBids);
    if (isHole[cell]) holeBids.emplace_back();
    if (isPosition[cell]) holeCount[cell] = countIn(isHole, squareAt(cell));
    if (holeCount[cell]) inPassOrder.push_back(cell);
    meanHoles += holeCount[cell];
  });
  meanHoles /= sizeOf(inPassOrder);
  wholeShare = Lane(forThisCity(kStiffness));

  // A first guess: the holes of a typical position pay for it in equal parts.
  holePrices = holeBids;
  for (Lanes& price : holePrices) price.fill(Lane(kCost / (meanHoles + 1)));
  for (Lanes& bid : holeBids) bid.fill(Lane(holePrices[0][0] + wholeShare));

  // In reading order, the shares would swing. So the order is random, but goes band by band for the
  // sake of the cache, and keeps positions with equally many holes together.
  constexpr int kSquaresPerBand = 4;
  auto rankOf = [&](Cell cell) { return pair(cell.row / side / kSquaresPerBand, holeCount[cell]); };
  shuffle(inPassOrder.begin(), inPassOrder.end(), randomBits);
  sort(inPassOrder.begin(), inPassOrder.end(),
       [&](Cell one, Cell other) { return rankOf(one) < rankOf(other); });
  for (Cell centre : inPassOrder) {
    vector<Lanes*> bids;
    forEachCell(squareAt(centre), [&](Cell cell) {
      if (isHole[cell]) bids.push_back(&holeBids[holeNumber[cell]]);
    });
    allPositions.push_back({{}, {}, centre, bids});
  }
}

// ---- Vector arithmetic ----
//
// From here to makePass(), the code only makes the rules above fast: skip it at a first reading.
//
// A narrow register holds half of the lanes, and every processor has one. A wide one holds all, but
// needs the AVX2 instructions. On Windows, GCC cannot keep it on the stack. Registers go by
// reference, as the way to pass a wide one by value depends on the processor.

using Narrow [[gnu::vector_size(sizeof(Lanes) / 2)]] = Lane;

// The register that starts at a lane.
template <class Register>
[[gnu::always_inline]] inline Register& at(Lanes& lanes, int lane) {
  return reinterpret_cast<Register&>(lanes[lane]);
}

// sum += max(term, 0).
template <class Register>
void addPositive(Register& sum, const Register& term) {
  auto value = decltype(sum < term)(term);  // A comparison has signed lanes.
#ifdef __clang__
  sum += Register(value & (value > 0));
#else
  sum += Register(value > 0 ? value : 0);
#endif
}

constexpr int kFactorBits = 16;
constexpr int kFactorOne = 1 << kFactorBits;

// values *= factors / kFactorOne, for factors below one half.
void scaleBy(Narrow& values, const Narrow& factors) {
  using Signed = decltype(values < factors);
#ifdef __SSE2__
  values = Narrow(__builtin_ia32_pmulhw128(Signed(values), Signed(factors)));
#else
  for (int lane = 0; lane < kLanes / 2; ++lane)
    values[lane] = Lane(short(values[lane]) * factors[lane] >> kFactorBits);
#endif
}

#if __SSE2__ && __linux__
using Wide [[gnu::vector_size(sizeof(Lanes))]] = Lane;

[[gnu::target("avx2")]] inline void scaleBy(Wide& values, const Wide& factors) {
  using Signed = decltype(values < factors);
  values = Wide(__builtin_ia32_pmulhw256(Signed(values), Signed(factors)));
}
#endif

// ---- The pass ----

constexpr int kMostUnrolled = 16;

// The rule for positions, from `next` on while they have equally many holes. Most of the time is
// spent here, so each usual number of holes gets a copy in which the compiler unrolls the loops.
//
// A profit wraps around if a position's bids come to five times its cost, which takes far more
// holes than the mean. At worst, that dive ends in a poor cover, and fusion ignores it.
template <class Register, int kHoles = kMostUnrolled>
[[gnu::always_inline]] inline Position* moveShares(Position* next, Position* end, int lane) {
  constexpr int kFewestHoles = 3;  // Dividing by fewer would give too large a factor.
  int holeCount = sizeOf(next->bids);
  if constexpr (kHoles > kFewestHoles) {
    if (holeCount != kHoles) return moveShares<Register, kHoles - 1>(next, end, lane);
    holeCount = kHoles;
  }
  Lane fullShare = wholeShare;
  // A factor must be below one half. So the share is scaled up to four costs, and the discount is
  // taken as a part of those.
  Lane toFourCosts = Lane((4 * kCost - 1) / fullShare);
  Register discountFactor = at<Register>(laneDiscounts, lane) * (kFactorOne / (4 * kCost));
  Lane perProfit = Lane(kShareOvershoot * kFactorOne / max(holeCount, kFewestHoles));
  Register profitFactor = Register{} + perProfit;
  for (; next != end && sizeOf(next->bids) == holeCount; ++next) {
    Register share = at<Register>(next->share, lane);
    Lanes** bids = next->bids.data();
    Register profit = share * toFourCosts;
    scaleBy(profit, discountFactor);
    profit -= at<Register>(next->cost, lane);
    for (int index = 0; index < holeCount; ++index)
      addPositive(profit, at<Register>(*bids[index], lane));
    scaleBy(profit, profitFactor);

    // It gives up its share and whatever it wants beyond a whole one, and takes what it wants.
    Register givenUp = share;
    Register takenOn{};
    addPositive(givenUp, share + profit - fullShare);
    addPositive(takenOn, share + profit);
    givenUp -= takenOn;
    at<Register>(next->share, lane) -= givenUp;
    for (int index = 0; index < holeCount; ++index) at<Register>(*bids[index], lane) += givenUp;
  }
  return next;
}

// The rule for positions, and then the rule for holes.
template <class Register>
[[gnu::always_inline]] inline void passWith(int lane) {
  Position* next = allPositions.data();
  Position* end = next + sizeOf(allPositions);
  while (next != end) next = moveShares<Register>(next, end, lane);

  Lanes* bid = holeBids.data();
  for (Lanes& price : holePrices) {
    Register change = -at<Register>(price, lane);
    addPositive(change, at<Register>(*bid, lane));
    Register overshotBy = change;
    scaleBy(overshotBy, Register{} + Lane((kPriceOvershoot - 1) * kFactorOne));
    at<Register>(price, lane) += change + overshotBy;
    at<Register>(*bid, lane) += change + overshotBy;
    ++bid;
  }
}

void makePass() {
#if __SSE2__ && __linux__
  auto passWide = []() __attribute__((target("avx2"), flatten)) {
    passWith<Wide>(0);
  };
  if (__builtin_cpu_supports("avx2")) return passWide();
#endif
  for (int lane : {0, kLanes / 2}) passWith<Narrow>(lane);
}

// ---- From a cover to a cover ----

// Makes a lane ready to melt `cover`. Its prices stay, as they suit any good cover.
//
// Its costs stray a little at random, so that each lane ends in another cover. In most lanes, whole
// rows and columns stray together, and if `period` is L, so do those that are L apart. Regions then
// line up alike, as regular cities need. A random "toll" for each hole favours covers that serve
// few holes twice.
void prepareLane(int lane, const Cover& cover, int period) {
  constexpr int kNoise = kCost / 25;    // More explores more, but of a problem less like ours.
  constexpr int kFewPositions = 200;    // With so few, it takes twice the noise to matter.
  constexpr int kMostToll = kCost / 7;  // For the mean number of holes.
  constexpr int kLanesPerPlain = 4;     // In one of so many, each position strays alone.
  constexpr int kMostNoise = kCost / 2;
  int noiseRange = min(kNoise + kNoise * kFewPositions / sizeOf(allPositions), kMostNoise);
  int laneToll = randomBelow(kMostToll);
  vector<int> lineStrays(2 * period);
  for (int& value : lineStrays) value = randomBelow(noiseRange);
  Grid coverShare;
  for (Cell antenna : cover) coverShare[antenna] = wholeShare;

  for (auto& [share, cost, cell, bids] : allPositions) {
    int itsStray = randomBelow(noiseRange);
    if (lane % kLanesPerPlain)
      itsStray =
          (itsStray + lineStrays[cell.row % period] + lineStrays[period + cell.col % period]) / 2;
    cost[lane] =
        Lane(kCost + itsStray - noiseRange / 2 + laneToll * sizeOf(bids) / meanHoles - laneToll);
    Lane givenUp = Lane(share[lane] - coverShare[cell]);
    if (!givenUp) continue;
    share[lane] -= givenUp;
    for (Lanes* bid : bids) (*bid)[lane] += givenUp;
  }
}

// By lane: how far the shares are from 0 or 1.
vector<int> unsettledByLane() {
  constexpr int kSamples = 256;  // Positions that are enough to judge by.
  vector<int> sum(kLanes);
  for (int index = 0; index < sizeOf(allPositions); index += sizeOf(allPositions) / kSamples + 1) {
    Lanes& share = allPositions[index].share;
    for (int lane = 0; lane < kLanes; ++lane)
      sum[lane] += min(share[lane], Lane(wholeShare - share[lane]));
  }
  return sum;
}

// After a time to melt, the shares should settle at an even pace. A lane's discount rises while it
// is behind that pace, and else falls. So a dive lingers wherever its cover takes shape.
void dive(int passCount) {
  constexpr int kLeastDiscount = kCost / 64;
  constexpr int kStartRange = kCost / 13;  // A lane that starts high melts only the weakest spots.
  constexpr int kMostDiscount = kCost * 2 / 5;
  constexpr int kFastestRise = kCost * 3 / 2;  // In a whole dive.
  constexpr int kFastestFall = kCost * 7 / 10;
  constexpr double kMeltingPart = 0.1;  // Of the dive.

  for (Lane& value : laneDiscounts) value = Lane(kLeastDiscount + randomBelow(kStartRange));
  vector<int> whenMelted;
  for (int passesLeft = passCount; passesLeft > 0 && hasTime(); --passesLeft) {
    makePass();
    vector<int> unsettledNow = unsettledByLane();
    double partLeft = passesLeft / (passCount * (1 - kMeltingPart));
    if (partLeft >= 1) {
      whenMelted = unsettledNow;
      continue;
    }
    for (int lane = 0; lane < kLanes; ++lane) {
      bool isBehind = unsettledNow[lane] >= whenMelted[lane] * partLeft;
      int change = (isBehind ? kFastestRise : -kFastestFall) / passCount;
      laneDiscounts[lane] =
          Lane(clamp(laneDiscounts[lane] + change, kLeastDiscount, kMostDiscount));
    }
  }
}

// An antenna for each share above a half. The sweep mends what that leaves.
Cover coverOfLane(int lane) {
  Cover cover;
  for (Position& position : allPositions)
    if (position.share[lane] > wholeShare / 2) cover.push_back(position.cell);
  return sweep(isHole, cover);
}

// ==== 8. The search ==============================================================================
//
// Dive again and again, and fuse what each lane finds into the cover that it started from. A few
// such covers, the "lineages", improve apart (an island model), so that each can collect changes
// that only pay together. Cities differ in what suits them, so only half of the lineages get costs
// that repeat every L lines. All are fused into the best cover in turn.

Cover afterDives(Cover cover) {
  constexpr int kLanesPerLineage = 4;
  constexpr int kHolesPerTrip = 3;  // A pass costs more with every hole, and a slide hardly does.
  // Short dives give a good cover soon, and long ones a better one. So their length doubles.
  constexpr int kFirstPasses = 60;
  constexpr int kMostPasses = 520;
  constexpr int kExtraPasses = 15;  // So that no city gets too few.

  openMarket();
  int tripCount = extraHoles() / kHolesPerTrip;
  vector<Cover> allLineages(kLanes / kLanesPerLineage, cover);
  for (int passCount = kFirstPasses; hasTime(); passCount = min(2 * passCount, kMostPasses)) {
    for (int lane = 0; lane < kLanes; ++lane) {
      int index = lane / kLanesPerLineage;
      bool costsRepeat = index % 2;
      prepareLane(lane, allLineages[index], costsRepeat ? side : cityRows + cityCols);
    }
    dive(kExtraPasses + forThisCity(passCount));
    int lane = 0;
    for (Cover& lineage : allLineages) {
      for (int endLane = lane + kLanesPerLineage; lane < endLane; ++lane) {
        Cover foundCover = afterWandering(coverOfLane(lane), tripCount);
        lineage = fuse(afterWandering(lineage, tripCount), foundCover);
      }
      cover = fuse(afterWandering(cover, tripCount), lineage);
      if (!hasTime()) break;
    }
  }
  return cover;
}

// Far beyond the contest's size, dives would take too much memory, and gain less than trips.
bool hasRoomForDives() {
  constexpr int kMostCells = 100'000;
  constexpr int kMostBids = 1'500'000;  // A position sees at most L x L.
  return cityRows * cityCols <= kMostCells &&
         countIn(isPosition, wholeCity()) <= kMostBids / side / side;
}

// ==== 9. Reading a case ==========================================================================
//
// A case is the numbers M N L A, and then the row and column of each of the A antennas. A plain
// `cin >> number` would do, but for the ways in which people save files: with a title, with commas,
// as 8.0, or in UTF-16. A refusal scores nothing, so this makes what it can of any input.

// The next character of UTF-16, UTF-8 or Latin-1. Negative at the end of the input.
int readCharacter() {
  int firstByte = cin.get();
  // UTF-16 starts with a byte-order mark, FE FF or FF FE, or has a zero in its first two bytes.
  static bool isBigEndian = firstByte == 0 || (firstByte == 0xFE && cin.peek() == 0xFF);
  static bool isLittleEndian = cin.peek() == 0 || (firstByte == 0xFF && cin.peek() == 0xFE);
  if (isBigEndian) return firstByte * 256 | cin.get();
  if (isLittleEndian) return cin.get() * 256 | firstByte;

  // UTF-8 has a byte 110xxxxx and one 10xxxxxx, or 1110xxxx and two.
  if (firstByte < 0xC2 || firstByte > 0xEF) return firstByte;
  int bytesLeft = firstByte < 0xE0 ? 1 : 2;
  int character = firstByte & (0x3F >> bytesLeft);
  while (bytesLeft--) {
    if (cin.peek() / 64 != 2) return firstByte;
    character = character * 64 + cin.get() % 64;
  }
  return character < 0x80 ? firstByte : character;
}

bool isAmong(int character, const u32string& someCharacters) {
  return someCharacters.find(character) != string::npos;
}

bool isAtLineStart = true;

// The next word of the line, if any, with a ? for each character that cannot be part of a number.
string readWord() {
  string word;
  while (true) {
    int character = readCharacter();
    isAtLineStart = character < 0 || isAmong(character, U"\n\r\x1A");  // The last is Ctrl-Z.
    // A spreadsheet adds commas, semicolons and quotes. The last three are no-break spaces.
    bool isSeparator = isAmong(character, U" \t,;\"\u00A0\u202F\uFEFF");
    if (isAtLineStart || (isSeparator && !word.empty())) return word;
    // Zero-width spaces and their kin come with text from a web page.
    if (!isSeparator && !isAmong(character, U"\u200B\u200C\u200D\u200E\u200F\u2060"))
      word += isAmong(character, U"0123456789+-.e") ? char(character) : '?';
  }
}

constexpr double kHuge = 1e9;  // Far outside any city, and still an int.
constexpr int kHeader = 4;     // M N L A.

vector<int> allNumbers;

// "8.0" and "(8" hold one whole number, "8x3" and "8.3" two, and "fila" none. It goes on after each
// number, or one character further if none starts there.
void addNumbersIn(char* word) {
  for (char* numberEnd = word; *word; word = max(numberEnd, word + 1)) {
    double number = clamp(strtod(word, &numberEnd), -kHuge, kHuge);
    if (number != int(number)) number = int(strtol(word, &numberEnd, 10));
    if (numberEnd != word) allNumbers.push_back(int(number));
  }
}

// The header, and as many pairs as its last number says.
bool isCaseComplete() {
  int afterHeader = sizeOf(allNumbers) - kHeader;
  return afterHeader >= 0 && afterHeader / 2 >= allNumbers[kHeader - 1];
}

// The case begins at a line whose first word is plain digits, or with a header that has nothing but
// numbers such as 8.0. Above are titles. It stops after the last number, so a case can be typed.
void readNumbers() {
  bool hasBegun = false;
  while (cin && !isCaseComplete()) {
    bool isFirstWord = isAtLineStart;
    string word = readWord();
    if (!hasBegun && sizeOf(allNumbers) < kHeader && !word.empty()) {
      char* numberEnd = nullptr;
      double number = strtod(word.data(), &numberEnd);
      bool isTitle = *numberEnd || number < 0 || number >= kHuge || number != int(number);
      if (isTitle) {
        while (!isAtLineStart) readWord();
        allNumbers.clear();
        continue;
      }
      hasBegun = isFirstWord && word.find_first_of(".e") == string::npos;
      if (hasBegun) allNumbers.clear();
    }
    addNumbersIn(word.data());
  }
  allNumbers.resize(max(sizeOf(allNumbers), kHeader));
}

// A row M or a column N shows that a case counts from 1. Failing that, a 0 shows the opposite.
int originOf(const vector<Cell>& oldAntennas) {
  int origin = kUsualOrigin;
  for (auto [row, col] : oldAntennas) {
    if (row == cityRows || col == cityCols) return 1;
    if (row == 0 || col == 0) origin = 0;
  }
  return origin;
}

// ==== 10. All together ===========================================================================

// The third step, on the holes that reduction has left.
Cover afterSearch(Cover cover) {
  constexpr int kSlidesPerRound = 5;
  // With more antennas, a trip nearly always loses more in some places than it gains in others.
  constexpr int kMostForTrips = 3000;
  do {
    cover = afterSlides(cover, kSlidesPerRound);
    cover = afterWandering(cover, sizeOf(cover) > kMostForTrips ? 0 : 1);
    // Nothing else needs sections 6 to 8.
    if (hasRoomForDives()) cover = afterDives(cover);
  } while (hasTime());
  return cover;
}

Cover findCover(const vector<Cell>& oldAntennas) {
  startTime = chrono::steady_clock::now();
  markHoles(oldAntennas);
  Grid allHoles = isHole;
  isPosition = Grid();
  isPosition.setAll(wholeCity(), 1);
  // Every cell is still a position, so this is the sweep of an empty city: the tiling.
  Cover tiledCover = withoutRedundant(sweep(isPosition));

  reduceCity();
  Cover cover = sweep(isHole);
  if (!cover.empty()) cover = afterSearch(cover);
  for (Cell antenna : forcedAntennas) cover.push_back(antenna);

  // If time ran out early, the cover may be loose, or even worse than the tiling.
  isHole = allHoles;
  cover = withoutRedundant(cover);
  return sizeOf(cover) < sizeOf(tiledCover) ? cover : tiledCover;
}

int main() {
  readNumbers();
  cityRows = max(allNumbers[0], 0);
  cityCols = max(allNumbers[1], 0);
  reach = clamp((allNumbers[2] - 1) / 2, 0, cityRows + cityCols);
  side = 2 * reach + 1;
  vector<Cell> oldAntennas;
  for (int index = kHeader; index + 1 < sizeOf(allNumbers); index += 2)
    oldAntennas.push_back({allNumbers[index], allNumbers[index + 1]});
  int origin = originOf(oldAntennas);
  for (Cell& antenna : oldAntennas) antenna = {antenna.row - origin, antenna.col - origin};

  Cover cover = findCover(oldAntennas);
  cout << sizeOf(cover) << '\n';
  for (auto [row, col] : cover) cout << row + origin << ' ' << col + origin << '\n';
}
