# The editorial's DP as a depth-first search with square tables. test/practice.test.ts pastes the practice page's Python
# above it. The variable MISTAKE chooses a planted mistake.
import os

INF = float("inf")
mistake = os.environ["MISTAKE"]
size = int(input())
parent = [0, 0, *map(int, input().split())]
cost = [0, *map(int, input().split())]


def search(city):
    """Returns the city's levels, price and table."""
    print("visiting", city, end=" ", file=sys.stderr)  # Debugging output that does not end its line.
    levels, price, children = 1, cost[city], []
    for child in range(1, size + 1):
        if parent[child] == city:
            child_levels, child_price, child_table = search(child)
            levels = max(levels, child_levels + 1)
            price = min(price, cost[child] if mistake == "price" else child_price)
            children.append(child_table)
    table = [[0] * (levels + 1) for _ in range(levels + 1)]
    table[0][0] = INF
    for light in range(1, levels + 1):
        row = [0] + [INF] * light
        for offer in [child[light - 1] for child in children if light < len(child)]:
            row = [min(row[total - given] + offer[given] for given in range(total + 1)) for total in range(light + 1)]
        for raftings in range(1, light + 1):
            row[raftings] = min(row[raftings], row[raftings - 1] + price)
        table[light][: light + 1] = row
        for less in range(1 if mistake == "square" else 0, light):
            table[less][light] = row[light]
    save_table(city, levels, table)
    check_square(city, levels, table)
    return levels, price, table


levels, _, table = search(1)
print_tables()
print(min(table[strength][strength] for strength in range(levels + 1)))
