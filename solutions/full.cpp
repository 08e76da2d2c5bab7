// River Rafting, for all 100 points: a knapsack on the tree, in O(N³). docs/editorial.md explains it.
#include <algorithm>
#include <cstdio>
#include <utility>
#include <vector>

using Cost = long long;
// A cost for each number of raftings: 0, 1, 2, …
using Row = std::vector<Cost>;
// The editorial's ∞: above any real cost, and small enough to be added to itself.
constexpr Cost INF = 1LL << 60;

struct City {
  std::vector<City*> children;
  // The least cost of any city in the subtree, which is what one top-up costs.
  Cost price;
  // How many levels the subtree has. A leaf has 1.
  int levels = 1;
  // table[light][raftings], for raftings ≤ light ≤ levels: the least cost of that many raftings into
  // the subtree that light all of it, if its first `light` levels are lit from above.
  std::vector<Row> table;
};

// The row that a child offers when `light` levels of its parent's subtree are lit, for light ≤ child.levels.
Row offer(City& child, int light) {
  Row row = std::move(child.table[light - 1]);  // Each row is read only once, so it is not copied.
  // With `light` raftings, the child's own lamp reaches further than the light from above.
  row.push_back(child.table[light][light]);
  return row;
}

// Sets row[total] to the least row[a] + other[b] with a + b = total. The totals go down, so no new value is read.
void merge(Row& row, const Row& other) {
  for (int total = int(row.size()) - 1; total >= 0; total--) {
    Cost least = INF;
    for (int b = 0; b <= total; b++) least = std::min(least, row[total - b] + other[b]);
    row[total] = least;
  }
}

// Lets each cell be the one before it plus a top-up: a rafting to the cheapest city of the subtree.
void topUp(Row& row, int maxRaftings, Cost price) {
  row.resize(maxRaftings + 1, INF);
  Cost least = INF;
  for (Cost& cost : row) cost = least = std::min(cost, least + price);
}

// Works out the city's price and levels from those of its children.
void survey(City& city) {
  for (const City* child : city.children) {
    city.price = std::min(city.price, child->price);
    city.levels = std::max(city.levels, child->levels + 1);
  }
}

void fillTable(City& city) {
  city.table.resize(city.levels + 1);
  city.table[0] = {INF};  // With no light and no rafting, the city stays dark.
  for (int light = 1; light <= city.levels; light++) {
    Row& row = city.table[light];
    for (City* child : city.children) {
      if (light > child->levels) continue;  // Its whole subtree is lit from above, and needs no rafting.
      if (row.empty()) row = offer(*child, light);
      else merge(row, offer(*child, light));
    }
    if (row.empty()) row = {0};
    topUp(row, light, city.price);
  }
  for (City* child : city.children) child->table = std::vector<Row>();  // Frees the memory.
}

int main() {
  int size;
  if (std::scanf("%d", &size) != 1) return 1;
  std::vector<City> cities(size);
  for (int city = 1, parent; city < size && std::scanf("%d", &parent) == 1; city++) {
    cities[parent - 1].children.push_back(&cities[city]);
  }
  for (City& city : cities) if (std::scanf("%lld", &city.price) != 1) return 1;
  // A child has a greater number than its parent, so going backwards fills the children's tables first.
  for (int city = size - 1; city >= 0; city--) {
    survey(cities[city]);
    fillTable(cities[city]);
  }
  // No light comes from above city 1, so the answer is the least table[s][s], over all strengths s of its lamp.
  Cost least = INF;
  for (const Row& row : cities[0].table) least = std::min(least, row.back());
  std::printf("%lld\n", least);
}
