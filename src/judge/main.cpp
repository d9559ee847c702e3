// Antenas, a task of the Mexican Olympiad in Informatics (OMI)
//
// A city is a grid of M x N cells, and an antenna serves the L x L square around it. Some antennas
// stand already. Add as few as possible so that every cell is served, in 1 second and 64 MB.
//
//   1. Mark the holes: the cells that no antenna serves.
//   2. Sweep: cover the first hole from as far away as possible, and repeat.
//   3. Improve by local search, until the time is up.
//
// Sections 1 to 3 are those steps, and are a whole solver. Sections 4 to 8 strengthen the third
// step, to find the last few antennas. Sections 9 and 10 read and answer. To try an idea of your
// own, you need only sections 1 to 3, the opening of 5, and 10.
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
#include <climits>
#include <iostream>
#include <numeric>
#include <random>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

// The statement never says whether rows and columns count from 0 or from 1. This is the number of
// the first, unless the case itself shows it. The samples follow it.
constexpr int kUsualOrigin = 1;

// The rest of the second is for start-up, output and a busy judge.
constexpr double kSearchSeconds = 0.8;

// The part of those that the search leaves for an idea of yours. Its place is marked in section 10.
constexpr double kIdeaSeconds = 0;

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

// Ties go to the second.
Cover smallerOf(const Cover& firstCover, const Cover& secondCover) {
  return sizeOf(firstCover) < sizeOf(secondCover) ? firstCover : secondCover;
}

Box wholeCity() {
  return {0, 0, cityRows - 1, cityCols - 1};
}

// The cells that an antenna here serves. They are also the cells from which this one is served.
Box squareAt(Cell cell) {
  return {cell.row - reach, cell.col - reach, cell.row + reach, cell.col + reach};
}

// The nearest cell that is in the city, or at most `mostOutside` outside. An antenna that is
// brought in loses no hole, so each stage does that with any list that it is given.
Cell intoCity(Cell cell, int mostOutside = 0) {
  return {clamp(cell.row, -mostOutside, cityRows - 1 + mostOutside),
          clamp(cell.col, -mostOutside, cityCols - 1 + mostOutside)};
}

// Visits the cells in reading order.
template <class Visitor>
void forEachCell(Box box, Visitor visitCell) {
  for (int row = box.top; row <= box.bottom; ++row)
    for (int col = box.left; col <= box.right; ++col) visitCell(Cell{row, col});
}

// A number for each cell, at first 0. It has a margin of L cells all round, so that a square may
// reach past the border.
struct Grid {
  // Not ints, or the compiler would read them anew after each change to a cell.
  long paddedWidth = cityCols + 2 * side;
  long firstCell = side * paddedWidth + side;  // Where row 0, column 0 is among the values.
  vector<int> cellValues = vector<int>((cityRows + 2 * side) * paddedWidth);

  int& operator[](Cell cell) { return cellValues[firstCell + cell.row * paddedWidth + cell.col]; }

  void setAll(Box box, int cellValue) {
    forEachCell(box, [&](Cell cell) { (*this)[cell] = cellValue; });
  }
};

// 1 for each cell of the city: the holes that it would have with no antenna at all.
Grid emptyCity() {
  Grid allCells;
  allCells.setAll(wholeCity(), 1);
  return allCells;
}

// 1 for each hole that the search has to serve. At first that is every hole. Reduction (section 5)
// leaves only those that matter, and the last step (section 10) brings all of them back.
Grid isHole;

// It takes A x L x L steps, which is seconds for a million antennas with L = 99.
void markHoles(const vector<Cell>& oldAntennas) {
  isHole = emptyCity();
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
  for (Cell antenna : cover) holesLeft.setAll(squareAt(intoCity(antenna)), 0);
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

int randomBelow(int upperLimit) {
  return int(randomBits() % unsigned(upperLimit));
}

// How many antennas serve each hole. Other cells count two more, so a 1 always marks an own hole.
// It is counted anew for each cover that slides.
Grid serverCount;

void countServer(Box box, int countChange) {
  forEachCell(box, [&](Cell cell) { serverCount[cell] += countChange; });
}

// A "heading" is one step: {1, 0} is down, and {0, -1} is left. Seen that way, a square is L lines
// of L cells. Line 0 is at its rear, and line L is the first in front of it.
Box lineOf(Cell antenna, Cell heading, int lineNumber) {
  int stepsAhead = lineNumber - reach;
  int row = antenna.row + stepsAhead * heading.row;
  int col = antenna.col + stepsAhead * heading.col;
  if (heading.row) return {row, col - reach, row, col + reach};
  return {row - reach, col, row + reach, col};
}

// How many lines at the rear have no own hole. The antenna may take so many steps.
int slackOf(Cell antenna, Cell heading) {
  for (int freeLines = 0; freeLines < side; ++freeLines) {
    bool hasOwnHole = false;
    forEachCell(lineOf(antenna, heading, freeLines),
                [&](Cell cell) { hasOwnHole |= serverCount[cell] == 1; });
    if (hasOwnHole) return freeLines;
  }
  return side;
}

// Each step gives up the line at the rear, and serves a new one in front.
void countSteps(Cell antenna, Cell heading, int stepCount) {
  while (stepCount--) {
    countServer(lineOf(antenna, heading, stepCount), -1);
    countServer(lineOf(antenna, heading, stepCount + side), 1);
  }
}

// The direction is down or up (1 or -1), and right or left. With 0 and 0, nothing moves. "flatten"
// has the compiler copy the functions above into this one, which nearly halves its time.
[[gnu::flatten]] void slide(Cover& cover, int down, int right) {
  // How much rows and columns count for being hindmost is random, or the same covers would recur.
  constexpr int kWeights = 8;
  int rowWeight = randomBelow(kWeights + 1);
  auto rankOf = [&](Cell cell) {
    int howFarAhead = down * cell.row * rowWeight + right * cell.col * (kWeights - rowWeight);
    return howFarAhead / kWeights + cityRows + cityCols;
  };
  // A counting sort: std::sort would take longer than all the moves.
  vector<int> rankEnds(2 * (cityRows + cityCols));
  for (Cell antenna : cover) ++rankEnds[rankOf(antenna)];
  partial_sum(rankEnds.begin(), rankEnds.end(), rankEnds.begin());
  Cover hindmostFirst = cover;
  for (Cell antenna : cover) hindmostFirst[--rankEnds[rankOf(antenna)]] = antenna;

  Cell upOrDown{down < 0 ? -1 : 1, 0};
  Cell leftOrRight{0, right < 0 ? -1 : 1};
  cover.clear();
  for (Cell antenna : hindmostFirst) {
    int freeLines = slackOf(antenna, upOrDown);
    if (freeLines == side) {
      countServer(squareAt(antenna), -1);
      continue;
    }
    Cell newPlace = intoCity(
        {antenna.row + down * freeLines, antenna.col + right * slackOf(antenna, leftOrRight)});
    countSteps(antenna, upOrDown, abs(newPlace.row - antenna.row));
    countSteps({newPlace.row, antenna.col}, leftOrRight, abs(newPlace.col - antenna.col));
    cover.push_back(newPlace);
  }
}

void countServers(Cover& cover) {
  serverCount = isHole;
  for (int& cellValue : serverCount.cellValues) cellValue = cellValue ? 0 : 2;
  for (Cell& antenna : cover) {
    antenna = intoCity(antenna);
    countServer(squareAt(antenna), 1);
  }
}

Cell lastDirection{1, 1};

// Each slide turns a quarter left or right from the last, which gains faster than random ones.
Cover afterSlides(Cover cover, int slideCount) {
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
double deadlineSeconds;  // After the start. Section 10 moves it on for each stage.

bool hasTime(double untilSeconds = deadlineSeconds) {
  return chrono::steady_clock::now() - startTime < chrono::duration<double>(untilSeconds);
}

Cover afterTrips(Cover cover, int tripCount) {
  while (tripCount-- && hasTime()) {
    int down = randomBelow(side) - reach;
    int right = randomBelow(side) - reach;
    Cover looseCover = cover;
    for (Cell antenna : cover) looseCover.push_back({antenna.row + down, antenna.col + right});
    cover = smallerOf(cover, afterSlides(looseCover, kSlidesPerTrip));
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

// 1 for each position: at first every cell of the city, and after reduction those that are left.
Grid isPosition;

// The holes that these serve are gone from isHole, so no cover of the search lists them.
Cover forcedAntennas;

// The cells whose square holds all of `box`.
Box reachingAll(Box box) {
  return {box.bottom - reach, box.right - reach, box.top + reach, box.left + reach};
}

bool hasAny(Grid& isMarked, Box box) {
  for (int row = box.top; row <= box.bottom; ++row)
    for (int col = box.left; col <= box.right; ++col)
      if (isMarked[{row, col}]) return true;
  return false;
}

// Shrinks `box` to the smallest around its cells that are set in `isMarked`. False if there are
// none.
bool shrinkTo(Grid& isMarked, Box& box) {
  auto& [top, left, bottom, right] = box;
  while (top <= bottom && !hasAny(isMarked, {top, left, top, right})) ++top;
  if (top > bottom) return false;
  while (!hasAny(isMarked, {bottom, left, bottom, right})) --bottom;
  while (!hasAny(isMarked, {top, left, bottom, left})) ++left;
  while (!hasAny(isMarked, {top, right, bottom, right})) --right;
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

// Applies a rule to each cell that is set in `isMarked`.
bool applyRule(bool (*reduceCell)(Cell), Grid& isMarked) {
  bool hasChanged = false;
  for (int row = 0; row < cityRows && hasTime(); ++row)
    for (int col = 0; col < cityCols; ++col)
      if (isMarked[{row, col}]) hasChanged |= reduceCell({row, col});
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
// Only then does a cover of the holes that are left serve the dropped ones too.
Cover onPositions(Cover cover) {
  for (Cell& antenna : cover) {
    antenna = intoCity(antenna);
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
    serverOf.setAll(squareAt(intoCity(cover[index])), index);
  return serverOf;
}

vector<vector<int>> edgesOf;  // By offered antenna: the kept ones that it has an edge to.
vector<int> partnerOf;        // By kept antenna: the offered one that it is paired with.
vector<int> isReached;        // By kept antenna.

// Kuhn's algorithm. An offered antenna takes a kept one that is free, or else one whose partner can
// move on to another. A kept antenna is tried only once in a round of pairUp().
bool findsPartner(int offeredIndex) {
  for (int keptIndex : edgesOf[offeredIndex]) {
    if (isReached[keptIndex]) continue;
    isReached[keptIndex] = true;
    if (partnerOf[keptIndex] == kNone || findsPartner(partnerOf[keptIndex])) {
      partnerOf[keptIndex] = offeredIndex;
      return true;
    }
  }
  return false;
}

// Rounds in which each offered antenna with no partner looks for one, until a round adds no pair.
void pairUp(int keptCount) {
  partnerOf.assign(keptCount, kNone);
  vector<int> isPaired(sizeOf(edgesOf));
  for (bool hasChanged = true; hasChanged;) {
    hasChanged = false;
    isReached.assign(keptCount, false);
    for (int index = 0; index < sizeOf(edgesOf); ++index) {
      if (isPaired[index] || !findsPartner(index)) continue;
      isPaired[index] = true;
      hasChanged = true;
    }
  }
}

// No larger than either. Ties go to `offeredCover`, so that the search keeps moving.
Cover fuse(const Cover& keptCover, const Cover& offeredCover) {
  // findsPartner() may call itself once for each antenna, and Windows has only 2 MB of stack.
  constexpr int kMostForFusion = 12'000;
  Cover smallerCover = smallerOf(keptCover, offeredCover);
  if (smallerCover.empty() || sizeOf(smallerCover) > kMostForFusion) return smallerCover;

  Grid keptServer = serversIn(keptCover);
  Grid offeredServer = serversIn(offeredCover);
  edgesOf.assign(sizeOf(offeredCover), {});
  forEachCell(wholeCity(), [&](Cell cell) {
    if (isHole[cell]) edgesOf[offeredServer[cell]].push_back(keptServer[cell]);
  });
  pairUp(sizeOf(keptCover));

  // The kept antennas that the last round reached in vain do the work of their partners, and of
  // those left with none. So they stay. From any other pair, the offered antenna is taken.
  Cover fusedCover;
  for (int index = 0; index < sizeOf(keptCover); ++index) {
    if (partnerOf[index] == kNone) continue;
    fusedCover.push_back(isReached[index] ? keptCover[index] : offeredCover[partnerOf[index]]);
  }
  return fusedCover;
}

// ==== 7. Dives ===================================================================================
//
// Fusion needs good covers that differ. They come from a kind of market, which is easiest to see in
// a small city. Here L = 3, the holes are A to E, and each of the positions p to t serves two:
//
//     . . A . .
//     . t . p .
//     E . . . B
//     . s . q .
//     . D r C .
//
// A cover needs 3 antennas. But let a position have any "share" of an antenna from 0 to 1, where
// the shares that serve a hole must add up to 1 or more. Then 0.5 everywhere will do: 2.5 in all.
// This is the linear relaxation. In a real city, its best answer is within about half a percent of
// the best cover, and the market finds it (the method of multipliers).
//
// An antenna costs 1, and the holes pay for it. Each has a "price": say 0.5. Suppose that all
// shares are 0.5 but p's, which is 0.2. So A and B each lack 0.3.
//
// A hole "bids" its price, and more for what it lacks. How much more is the "stiffness": say 0.2.
// So A and B each bid 0.5 + 0.2 * 0.3 = 0.56.
//
// A position's "profit" is what its holes bid, less the cost. For p that is 0.12, so its share
// grows. Each unit of share takes 0.2 off both bids, so 0.12 / (0.2 * 2) = 0.3 more would use the
// profit up. A position with a loss shrinks in the same way.
//
// It is faster to go a little too far, by a factor called the "overshoot": say 1.3. So p gains
// 0.39, and has 0.59.
//
// When all positions have moved, each price moves toward its hole's bid. So a hole that keeps
// lacking service offers more and more. All of that is one "pass".
//
// Passes alone would end at 0.5 everywhere, which is no cover. So a position gets a "discount" for
// what it has already. With one of 0.1, p pays 1 - 0.1 * 0.59 = 0.941, and a neighbour with 0.41
// pays 0.959. The large shares grow, and the small ones fade. In full:
//
//   at all times:         bid     = price + stiffness * (1 - the shares that serve the hole)
//   for each position:    profit  = the sum of its holes' bids above 0 - cost + discount * share
//                         share  += overshoot * profit / (stiffness * its number of holes)
//                         share   = clamp(share, 0, 1)
//   then for each hole:   price  += overshoot * (max(bid, 0) - price)
//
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
  vector<Lanes*> itsBids;  // Of its holes.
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
int forThisCity(int usualAmount) {
  constexpr int kHolesToHalve = 20;
  return usualAmount * kHolesToHalve / (kHolesToHalve + extraHoles());
}

int countIn(Grid& isMarked, Box box) {
  int markedCount = 0;
  forEachCell(box, [&](Cell cell) { markedCount += isMarked[cell]; });
  return markedCount;
}

// Lists the positions and their holes' bids, in place of any earlier list. None has a share yet.
void openMarket() {
  allPositions.clear();
  holeBids.clear();
  meanHoles = 0;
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
  for (Lanes& holePrice : holePrices) holePrice.fill(Lane(kCost / (meanHoles + 1)));
  for (Lanes& holeBid : holeBids) holeBid.fill(Lane(holePrices[0][0] + wholeShare));

  // In reading order, the shares would swing. So the order is random, but goes band by band for the
  // sake of the cache, and keeps positions with equally many holes together.
  constexpr int kSquaresPerBand = 4;
  auto rankOf = [&](Cell cell) { return pair(cell.row / side / kSquaresPerBand, holeCount[cell]); };
  shuffle(inPassOrder.begin(), inPassOrder.end(), randomBits);
  sort(inPassOrder.begin(), inPassOrder.end(),
       [&](Cell oneCell, Cell otherCell) { return rankOf(oneCell) < rankOf(otherCell); });
  for (Cell positionCell : inPassOrder) {
    vector<Lanes*> itsBids;
    forEachCell(squareAt(positionCell), [&](Cell cell) {
      if (isHole[cell]) itsBids.push_back(&holeBids[holeNumber[cell]]);
    });
    allPositions.push_back({{}, {}, positionCell, itsBids});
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
  auto signedTerm = decltype(sum < term)(term);  // A comparison has signed lanes.
#ifdef __clang__
  sum += Register(signedTerm & (signedTerm > 0));
#else
  sum += Register(signedTerm > 0 ? signedTerm : 0);
#endif
}

constexpr int kFactorBits = 16;
constexpr int kFactorOne = 1 << kFactorBits;

// laneValues *= laneFactors / kFactorOne, for factors below one half.
void scaleBy(Narrow& laneValues, const Narrow& laneFactors) {
  using Signed = decltype(laneValues < laneFactors);
#ifdef __SSE2__
  laneValues = Narrow(__builtin_ia32_pmulhw128(Signed(laneValues), Signed(laneFactors)));
#else
  for (int lane = 0; lane < kLanes / 2; ++lane)
    laneValues[lane] = Lane(short(laneValues[lane]) * laneFactors[lane] >> kFactorBits);
#endif
}

#if __SSE2__ && __linux__
using Wide [[gnu::vector_size(sizeof(Lanes))]] = Lane;

[[gnu::target("avx2")]] inline void scaleBy(Wide& laneValues, const Wide& laneFactors) {
  using Signed = decltype(laneValues < laneFactors);
  laneValues = Wide(__builtin_ia32_pmulhw256(Signed(laneValues), Signed(laneFactors)));
}
#endif

// ---- The pass ----

constexpr int kMostUnrolled = 16;

// The rule for positions, from `next` on while they have equally many holes. Most of the
// time is spent here, so each usual number of holes gets a copy in which the compiler unrolls the
// loops.
//
// A profit wraps around if a position's bids come to five times its cost, which takes far more
// holes than the mean. At worst, that dive ends in a poor cover, and fusion ignores it.
template <class Register, int kHoles = kMostUnrolled>
[[gnu::always_inline]] inline Position* moveShares(Position* next, Position* end, int lane) {
  constexpr int kFewestHoles = 3;  // Dividing by fewer would give too large a factor.
  int holeCount = sizeOf(next->itsBids);
  if constexpr (kHoles > kFewestHoles) {
    if (holeCount != kHoles) return moveShares<Register, kHoles - 1>(next, end, lane);
    holeCount = kHoles;
  }
  Lane fullShare = wholeShare;
  // A factor must be below one half. So the share is scaled up to four costs, and the discount is
  // taken as a part of those.
  Lane toFourCosts = Lane((4 * kCost - 1) / fullShare);
  Register discountFactor = at<Register>(laneDiscounts, lane) * Lane(kFactorOne / (4 * kCost));
  Lane perProfit = Lane(kShareOvershoot * kFactorOne / max(holeCount, kFewestHoles));
  Register profitFactor = Register{} + perProfit;
  for (; next != end && sizeOf(next->itsBids) == holeCount; ++next) {
    Register share = at<Register>(next->share, lane);
    Lanes** itsBids = next->itsBids.data();
    Register itsProfit = share * toFourCosts;
    scaleBy(itsProfit, discountFactor);
    itsProfit -= at<Register>(next->cost, lane);
    for (int index = 0; index < holeCount; ++index)
      addPositive(itsProfit, at<Register>(*itsBids[index], lane));
    scaleBy(itsProfit, profitFactor);

    // It gives up its share and whatever it wants beyond a whole one, and takes what it wants.
    Register givenUp = share;
    Register takenOn{};
    addPositive(givenUp, share + itsProfit - fullShare);
    addPositive(takenOn, share + itsProfit);
    givenUp -= takenOn;
    at<Register>(next->share, lane) -= givenUp;
    for (int index = 0; index < holeCount; ++index) at<Register>(*itsBids[index], lane) += givenUp;
  }
  return next;
}

// The rule for positions, and then the rule for holes.
template <class Register>
[[gnu::always_inline]] inline void passWith(int lane) {
  Position* next = allPositions.data();
  Position* end = next + sizeOf(allPositions);
  while (next != end) next = moveShares<Register>(next, end, lane);

  Lanes* holeBid = holeBids.data();
  for (Lanes& holePrice : holePrices) {
    Register priceChange = -at<Register>(holePrice, lane);
    addPositive(priceChange, at<Register>(*holeBid, lane));
    Register overshotBy = priceChange;
    scaleBy(overshotBy, Register{} + Lane((kPriceOvershoot - 1) * kFactorOne));
    at<Register>(holePrice, lane) += priceChange + overshotBy;
    at<Register>(*holeBid, lane) += priceChange + overshotBy;
    ++holeBid;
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
// rows and columns stray together, and if `costPeriod` is L, so do those that are L apart. Regions
// then line up alike, as regular cities need. A random "toll" for each hole favours covers that
// serve few holes twice.
void prepareLane(int lane, const Cover& cover, int costPeriod) {
  constexpr int kNoise = kCost / 25;    // More explores more, but of a problem less like ours.
  constexpr int kFewPositions = 200;    // With so few, it takes twice the noise to matter.
  constexpr int kMostToll = kCost / 7;  // For the mean number of holes.
  constexpr int kLanesPerPlain = 4;     // In one of so many, each position strays alone.
  constexpr int kMostNoise = kCost / 2;
  int noiseRange = min(kNoise + kNoise * kFewPositions / sizeOf(allPositions), kMostNoise);
  int laneToll = randomBelow(kMostToll);
  vector<int> lineStrays(2 * costPeriod);
  for (int& lineStray : lineStrays) lineStray = randomBelow(noiseRange);
  Grid coverShare;
  for (Cell antenna : cover) coverShare[intoCity(antenna)] = wholeShare;

  for (auto& [share, cost, cell, itsBids] : allPositions) {
    int itsStray = randomBelow(noiseRange);
    if (lane % kLanesPerPlain) {
      itsStray += lineStrays[cell.row % costPeriod];
      itsStray += lineStrays[costPeriod + cell.col % costPeriod];
      itsStray /= 2;
    }
    cost[lane] =
        Lane(kCost + itsStray - noiseRange / 2 + laneToll * sizeOf(itsBids) / meanHoles - laneToll);
    Lane givenUp = Lane(share[lane] - coverShare[cell]);
    if (!givenUp) continue;
    share[lane] -= givenUp;
    for (Lanes* holeBid : itsBids) (*holeBid)[lane] += givenUp;
  }
}

// By lane: how far the shares are from 0 or 1.
vector<int> unsettledByLane() {
  constexpr int kSamples = 256;  // Positions that are enough to judge by.
  vector<int> laneSums(kLanes);
  for (int index = 0; index < sizeOf(allPositions); index += sizeOf(allPositions) / kSamples + 1) {
    Lanes& share = allPositions[index].share;
    for (int lane = 0; lane < kLanes; ++lane)
      laneSums[lane] += min(share[lane], Lane(wholeShare - share[lane]));
  }
  return laneSums;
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

  for (Lane& laneDiscount : laneDiscounts)
    laneDiscount = Lane(kLeastDiscount + randomBelow(kStartRange));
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
      int discountChange = (isBehind ? kFastestRise : -kFastestFall) / passCount;
      laneDiscounts[lane] =
          Lane(clamp(laneDiscounts[lane] + discountChange, kLeastDiscount, kMostDiscount));
    }
  }
}

// An antenna for each share above a half. The sweep mends what that leaves.
Cover coverOfLane(int lane) {
  Cover cover;
  for (auto& [share, cost, cell, itsBids] : allPositions)
    if (share[lane] > wholeShare / 2) cover.push_back(cell);
  return sweep(isHole, cover);
}

// ==== 8. The search ==============================================================================
//
// Dive again and again, and fuse what each lane finds into the cover that it started from. A few
// such covers, the "lineages", improve apart (an island model), so that each can collect changes
// that only pay together. Cities differ in what suits them, so only half of the lineages get costs
// that repeat every L lines. All are fused into the best cover in turn.

// Far beyond the contest's size, dives would take too much memory, and gain less than trips.
bool hasRoomForDives() {
  constexpr int kMostCells = 100'000;
  constexpr int kMostBids = 1'500'000;  // A position sees at most L x L.
  return cityRows * cityCols <= kMostCells &&
         countIn(isPosition, wholeCity()) <= kMostBids / side / side;
}

// It goes on until the deadline, if there is anything to improve and room to do so.
Cover afterDives(Cover cover) {
  constexpr int kLanesPerLineage = 4;
  constexpr int kHolesPerTrip = 3;  // A pass costs more with every hole, and a slide hardly does.
  // Short dives give a good cover soon, and long ones a better one. So their length doubles.
  constexpr int kFirstPasses = 60;
  constexpr int kMostPasses = 520;
  constexpr int kExtraPasses = 15;  // So that no city gets too few.

  if (!hasRoomForDives() || !hasAny(isHole, wholeCity())) return cover;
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
    for (Cover& lineageCover : allLineages) {
      for (int endLane = lane + kLanesPerLineage; lane < endLane; ++lane) {
        Cover foundCover = afterWandering(coverOfLane(lane), tripCount);
        lineageCover = fuse(afterWandering(lineageCover, tripCount), foundCover);
      }
      cover = fuse(afterWandering(cover, tripCount), lineageCover);
      if (!hasTime()) break;
    }
  }
  return cover;
}

// ==== 9. Reading a case ==========================================================================
//
// A case is the numbers M N L A, its "header", and then the row and column of each of the A
// antennas. People save it with titles, with commas, as 8.0, or in UTF-16. But digits are the same
// bytes in all usual encodings, so nothing has to be decoded: a byte is dropped, or separates
// words, or is part of a word.

// Those of a byte-order mark, and of a zero-width space and its kin. A zero byte is dropped too,
// which is all that UTF-16 needs.
const string kDroppedBytes = "\xFE\xFF\uFEFF\u200B\x81\x8C\x8D\x8E\x8F";

// Besides white space: a spreadsheet's marks, Ctrl-Z, and the bytes of no-break and thin spaces.
const string kSeparators = ",;\"\x1A\u00A0\x87\x89\xAF";

constexpr int kHeader = 4;

vector<int> allNumbers;

// A refusal scores nothing. So a fault that leaves the case in no doubt is only told.
void complainOf(const string& itsCause, bool mustRefuse = true) {
  cerr << itsCause << '\n';
  if (mustRefuse) exit(1);
}

// Adds the numbers of the next line, and returns its first word that is no whole number, if any.
string readLine() {
  constexpr double kHuge = 1e9;  // Far outside any city, and still an int.
  stringstream allWords;
  for (char oneByte; cin.get(oneByte) && oneByte != '\n' && oneByte != '\r';) {
    if (oneByte && kDroppedBytes.find(oneByte) == string::npos)
      allWords << (kSeparators.find(oneByte) == string::npos ? oneByte : ' ');
  }
  for (string oneWord; allWords >> oneWord;) {
    char* numberEnd;
    double itsValue = clamp(strtod(oneWord.data(), &numberEnd), -kHuge, kHuge);
    // strtod() also takes "nan", "0x8" and the "1." of a heading.
    if (*numberEnd || !isdigit(oneWord.back()) || oneWord.find_first_of("xX") != string::npos ||
        itsValue != int(itsValue))
      return oneWord;
    allNumbers.push_back(int(itsValue));
  }
  return "";
}

// How many numbers the case has, going by its A once that is known.
int caseLength() {
  return sizeOf(allNumbers) < kHeader ? kHeader : kHeader + 2 * allNumbers[kHeader - 1];
}

// A line with any other word is a title, if no numbers came before it and some text follows it.
// Reading stops at the line of the last number, so that a case can be typed. Further lines are
// never seen.
void readNumbers() {
  bool hasTitle = false;
  while (cin && sizeOf(allNumbers) < caseLength()) {
    bool isBeforeNumbers = allNumbers.empty();
    string otherWord = readLine();
    if (!otherWord.empty()) {
      // `ws` skips white space, so cin stays good only if some text follows.
      if (isBeforeNumbers && (cin >> ws).good()) {
        hasTitle = true;
        allNumbers.clear();
      } else {
        // A remark after the whole case does no harm.
        complainOf("Not a whole number: " + otherWord, sizeOf(allNumbers) < caseLength());
      }
    }
    // A header with a slip in it looks like a title, and the first antennas then look like a
    // header. So after a title, the header has to stand on one line.
    if (hasTitle && !allNumbers.empty() && sizeOf(allNumbers) < kHeader) break;
  }
  if (sizeOf(allNumbers) < kHeader || allNumbers[kHeader - 1] < 0)
    complainOf("No line with M N L A");
  for (int index : {0, 1, 2})  // The places of M, N and L.
    if (allNumbers[index] < 1) complainOf("M, N or L is below 1");
  if (sizeOf(allNumbers) != caseLength()) complainOf("A is not the number of pairs", hasTitle);
}

// A row M or a column N shows that a case counts from 1. Failing that, a 0 shows the opposite.
int originOf(const vector<Cell>& oldAntennas) {
  int caseOrigin = kUsualOrigin;
  for (auto [row, col] : oldAntennas) {
    if (row == cityRows || col == cityCols) return 1;
    if (row == 0 || col == 0) caseOrigin = 0;
  }
  return caseOrigin;
}

// ==== 10. All together ===========================================================================

// The third step, on the holes that reduction has left. An idea rarely shows beside the dives, so
// compile with -DNO_DIVES to compare two versions. The judge does not, so the upload keeps them.
Cover afterSearch(Cover cover) {
  constexpr int kSlidesPerRound = 5;
  // With more antennas, a trip nearly always loses more in some places than it gains in others.
  constexpr int kMostForTrips = 3000;
  do {
    cover = afterSlides(cover, kSlidesPerRound);
    cover = afterWandering(cover, sizeOf(cover) > kMostForTrips ? 0 : 1);
#ifndef NO_DIVES
    cover = afterDives(cover);  // Nothing else needs sections 6 to 8.
#endif
  } while (hasTime());
  return cover;
}

// The last step turns any list of cells into a cover of the whole city. If the list serves the
// holes that reduction left, it gains only the forced antennas.
Cover asAnswer(Cover cover, const vector<Cell>& oldAntennas) {
  cover = onPositions(withoutRedundant(cover));
  for (Cell antenna : forcedAntennas) cover.push_back(antenna);
  markHoles(oldAntennas);
  return withoutRedundant(sweep(isHole, cover));
}

Cover findCover(const vector<Cell>& oldAntennas) {
  startTime = chrono::steady_clock::now();
  markHoles(oldAntennas);
  Cover tiledCover = withoutRedundant(sweep(emptyCity()));

  deadlineSeconds = kReductionSeconds;
  isPosition = emptyCity();
  reduceCity();

  Cover cover = sweep(isHole);
  if (!cover.empty()) {
    deadlineSeconds = kSearchSeconds - kIdeaSeconds;
    cover = afterSearch(cover);
    deadlineSeconds = kSearchSeconds;
    // Your idea goes here. `isHole` marks only the holes that reduction left: read it, or change a
    // copy. `cover` serves those, without the forced antennas, and you may make it any list. For
    // time, raise kIdeaSeconds at the top and work `while (hasTime())`, as trips and dives do.
    // An #include belongs at the top, and debug output on cerr.
  }
  // If time ran out early, the cover may even be worse than the tiling.
  return smallerOf(asAnswer(cover, oldAntennas), tiledCover);
}

void refuseSize() {
  complainOf("Out of memory: M, N or L is too large");
}

int main() {
  constexpr double kMostCells = 7e7;  // With so many cells, the program holds over 1 GB.
  set_new_handler(refuseSize);        // It is called whenever memory runs out.
  readNumbers();
  cityRows = allNumbers[0];
  cityCols = allNumbers[1];
  reach = min((allNumbers[2] - 1) / 2, cityRows + cityCols);
  side = 2 * reach + 1;
  if ((cityRows + 2.0 * side) * (cityCols + 2.0 * side) > kMostCells) refuseSize();
  vector<Cell> oldAntennas;
  for (int index = kHeader; index + 1 < min(sizeOf(allNumbers), caseLength()); index += 2)
    oldAntennas.push_back({allNumbers[index], allNumbers[index + 1]});
  int caseOrigin = originOf(oldAntennas);
  for (Cell& antenna : oldAntennas) antenna = {antenna.row - caseOrigin, antenna.col - caseOrigin};

  Cover cover = findCover(oldAntennas);
  cout << sizeOf(cover) << '\n';
  for (auto [row, col] : cover) cout << row + caseOrigin << ' ' << col + caseOrigin << '\n';
}
