// River Rafting, for all 100 points: a knapsack on the tree, in O(N³). docs/editorial.md explains it.
#include <algorithm>
#include <cstdio>
#include <utility>
#include <vector>

using Cost = long long;
// A cost for each number of raftings: 0, 1, 2, …
using Row = std::vector<Cost>;
// Above any real cost, and small enough to be added to itself.
constexpr Cost NEVER = 1LL << 60;

struct City {
  std::vector<City*> children;
  // What one more rafting through the city costs: the least cost in its subtree.
  Cost price;
  // How many depths its subtree spans.
  int levels = 1;
  // table[light][raftings], for raftings ≤ light ≤ levels: the least cost of that many raftings into
  // the subtree that light all of it, if its first `light` levels are lit anyway.
  std::vector<Row> table;
};

// What a child's subtree costs if light from above covers `light` of its levels, and not all. Its parent asks only once.
Row rowOf(City& child, int light) {
  Row row = std::move(child.table[light]);
  // With one rafting more than that, the child's own lamp reaches further.
  row.push_back(child.table[light + 1][light + 1]);
  return row;
}

// The cheapest way to split each total between two rows. Going down, each sum reads only cells that are still old.
void merge(Row& row, const Row& other) {
  for (int total = int(row.size()) - 1; total >= 0; total--) {
    Cost least = NEVER;
    for (int part = 0; part <= total; part++) least = std::min(least, row[total - part] + other[part]);
    row[total] = least;
  }
}

// Further raftings only feed the lamps from here upstream, so they end at the cheapest city.
void topUp(Row& row, int most, Cost price) {
  row.resize(most + 1, NEVER);
  Cost least = NEVER;
  for (Cost& cost : row) cost = least = std::min(cost, least + price);
}

void survey(City& city) {
  for (const City* child : city.children) {
    city.price = std::min(city.price, child->price);
    city.levels = std::max(city.levels, child->levels + 1);
  }
}

void fillTable(City& city) {
  city.table.resize(city.levels + 1);
  city.table[0] = {NEVER};  // With no light and no rafting, the city stays dark.
  for (int light = 1; light <= city.levels; light++) {
    Row& row = city.table[light];
    for (City* child : city.children) {
      if (light > child->levels) continue;  // It is lit already, and needs nothing.
      if (row.empty()) row = rowOf(*child, light - 1);
      else merge(row, rowOf(*child, light - 1));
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

  // A parent has a smaller number than its children, so going backwards takes the children first.
  for (int city = size - 1; city >= 0; city--) {
    survey(cities[city]);
    fillTable(cities[city]);
  }
  // No light comes from above city 1, so its own lamp lights the first levels.
  Cost least = NEVER;
  for (const Row& row : cities[0].table) least = std::min(least, row.back());
  std::printf("%lld\n", least);
}
