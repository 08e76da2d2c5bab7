// River Rafting, subtask 3 alone (a star): 7 points.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
  int size;
  std::cin >> size;
  for (int city = 1, parent; city < size; city++) std::cin >> parent;
  std::vector<long long> costs(size);
  for (long long& cost : costs) std::cin >> cost;

  // Any two raftings make city 1's lamp light everything. A single one is enough only if there is a single leaf.
  const long long twoRaftings = 2 * *std::min_element(costs.begin(), costs.end());
  std::cout << (size == 2 ? std::min(twoRaftings, costs[1]) : twoRaftings) << '\n';
}
