// What a contestant would write: the O(N³) tree knapsack. To be fair to it, tables are triangles cut
// to their subtree's height, their memory is reused, and an only child is copied instead of merged.
#include <algorithm>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

using Cost = long long;
constexpr Cost NEVER = 1LL << 60;

// row(light)[j], for j up to light + 1: the least cost of j raftings in a city's subtree that light
// all below the city, if its first `light` levels are lit anyway.
struct Table {
  int levels = 1;
  std::vector<Cost> cells;

  static size_t start(int light) { return size_t(light) * (light + 3) / 2; }
  Cost* row(int light) { return cells.data() + start(light); }
};

// The costs, by raftings, of lighting a whole subtree if light from above covers `light` of its levels.
static int readRow(Table& table, int light, Cost* into) {
  light = std::min(light, table.levels);
  if (light == 0) into[0] = NEVER;
  else std::copy_n(table.row(light - 1), light + 1, into);
  if (light == table.levels) return light + 1;
  into[light + 1] = table.row(light)[light + 1];
  return light + 2;
}

// In place, from the top down, so that each sum reads only entries that are still old.
static void mergeInto(Cost* row, int width, const Cost* other, int otherWidth) {
  for (int total = width - 1; total >= 0; total--) {
    Cost best = NEVER;
    for (int j = std::min(total, otherWidth - 1); j >= 0; j--) best = std::min(best, row[total - j] + other[j]);
    row[total] = best;
  }
}

static void fill(Table& table, const std::vector<Table*>& children, Cost price, Cost* scratch) {
  for (int light = 0; light < table.levels; light++) {
    Cost* row = table.row(light);
    const int width = light + 2;
    row[0] = 0;
    std::fill(row + (children.empty() ? 1 : readRow(*children[0], light, row)), row + width, NEVER);
    for (size_t at = 1; at < children.size(); at++) mergeInto(row, width, scratch, readRow(*children[at], light, scratch));
    for (int j = 1; j < width; j++) row[j] = std::min(row[j], row[j - 1] + price);
  }
}

static void reportPeakMemory() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.rfind("VmHWM:", 0) == 0) std::fprintf(stderr, "%ld", std::stol(line.substr(6)));
  }
}

int main() {
  int size;
  if (std::scanf("%d", &size) != 1) return 2;
  std::vector<int> parent(size);
  std::vector<Cost> price(size), scratch(size + 2);
  for (int city = 1; city < size; city++) if (std::scanf("%d", &parent[city]) != 1) return 2;
  for (Cost& cost : price) if (std::scanf("%lld", &cost) != 1) return 2;

  std::vector<Table> tables(size);
  std::vector<std::vector<Table*>> children(size);
  std::vector<std::vector<Cost>> spare;
  for (int city = size - 1; city >= 0; city--) {
    Table& table = tables[city];
    std::sort(children[city].begin(), children[city].end(), [](Table* a, Table* b) { return a->levels > b->levels; });
    if (!children[city].empty()) table.levels = children[city][0]->levels + 1;
    if (!children[city].empty() && !spare.empty()) {
      table.cells = std::move(spare.back());
      spare.pop_back();
    }
    if (table.cells.size() < Table::start(table.levels)) table.cells.resize(Table::start(table.levels));
    fill(table, children[city], price[city], scratch.data());
    if (!children[city].empty()) spare.push_back(std::move(children[city][0]->cells));
    for (Table* child : children[city]) child->cells = std::vector<Cost>();
    if (city == 0) break;
    children[parent[city] - 1].push_back(&table);
    price[parent[city] - 1] = std::min(price[parent[city] - 1], price[city]);
  }

  Cost best = NEVER;
  for (int light = 0; light < tables[0].levels; light++) best = std::min(best, tables[0].row(light)[light + 1]);
  std::printf("%lld\n", best);
  reportPeakMemory();
}
