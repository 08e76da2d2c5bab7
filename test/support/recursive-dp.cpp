// The editorial's DP as a depth-first search with square tables. test/practice.test.ts pastes the practice page's C++
// above it. The variable MISTAKE chooses a planted mistake, so that one build serves every case.
#include <cstdlib>

const long long INF = 1LL << 60;
const int MAX_CITIES = 20;
const std::string mistake = std::getenv("MISTAKE");
int size, parent[MAX_CITIES], levels[MAX_CITIES];
long long cost[MAX_CITIES], price[MAX_CITIES], tables[MAX_CITIES][MAX_CITIES][MAX_CITIES];

// The totals go down, so no new value is read.
void merge(long long* row, const long long* offer, int light) {
  for (int total = light; total >= 0; total--) {
    long long least = INF;
    for (int given = 0; given <= total; given++) least = std::min(least, row[total - given] + offer[given]);
    row[total] = least;
  }
}

void search(int city) {
  std::cerr << "visiting " << city << " ";  // Debugging output that does not end its line.
  levels[city] = 1;
  price[city] = cost[city];
  for (int child = 1; child <= size; child++) {
    if (parent[child] != city) continue;
    search(child);
    levels[city] = std::max(levels[city], levels[child] + 1);
    price[city] = std::min(price[city], mistake == "price" ? cost[child] : price[child]);
  }
  auto& table = tables[city];
  table[0][0] = INF;
  for (int light = 1; light <= levels[city]; light++) {
    long long* row = table[light];
    for (int raftings = 1; raftings <= light; raftings++) row[raftings] = INF;
    for (int child = 1; child <= size; child++)
      if (parent[child] == city && light <= levels[child]) merge(row, tables[child][light - 1], light);
    for (int raftings = 1; raftings <= light; raftings++)
      row[raftings] = std::min(row[raftings], row[raftings - 1] + price[city]);
    for (int less = mistake == "square" ? 1 : 0; less < light; less++) table[less][light] = row[light];
  }
  saveTable(city, levels[city], table);
  checkSquare(city, levels[city], table);
}

int main() {
  std::cin >> size;
  for (int city = 2; city <= size; city++) std::cin >> parent[city];
  for (int city = 1; city <= size; city++) std::cin >> cost[city];
  search(1);
  long long least = INF;
  for (int strength = 1; strength <= levels[1]; strength++) least = std::min(least, tables[1][strength][strength]);
  printTables();
  std::cout << least << "\n";
}
