// Kattis input validator for River Rafting. It reads standard input, and exits 42 if that is valid, or else 43.
// A valid input has three lines, each ending in LF, with single spaces between plain decimal numbers.
// An argument from 1 to 6 names a subtask that the input must fit too.
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

constexpr int VALID = 42, INVALID = 43;
constexpr long long MAX_COST = 1000000000;

[[noreturn]] void reject(const std::string& reason) {
  std::fprintf(stderr, "%s\n", reason.c_str());
  std::exit(INVALID);
}

// Reads one number, and the one character that must follow it.
long long readNumber(const std::string& name, long long least, long long most, char after) {
  int next = std::getchar();
  if (next < '1' || next > '9') reject(name + " must begin with a digit from 1 to 9");
  long long value = 0;
  for (; next >= '0' && next <= '9' && value <= most; next = std::getchar()) value = 10 * value + (next - '0');
  if (value < least || value > most) {
    reject(name + " must be from " + std::to_string(least) + " to " + std::to_string(most));
  }
  if (next != after) reject(name + " must be followed by " + (after == ' ' ? "one space" : "LF"));
  return value;
}

int main(int argc, char** argv) {
  const std::string subtask = argc > 1 ? argv[1] : "6";
  if (argc > 2 || subtask.size() != 1 || subtask < "1" || subtask > "6") {
    std::fprintf(stderr, "usage: validate [subtask from 1 to 6] < input\n");
    return 2;
  }
  const bool isStar = subtask == "3", isPath = subtask == "4", isBinary = subtask == "5";
  const int size = readNumber("N", 2, subtask == "1" ? 8 : subtask == "2" ? 100 : 700, '\n');

  std::vector<int> children(size);
  for (int i = 1; i < size; i++) {
    const std::string name = "P_" + std::to_string(i);
    const int parent = readNumber(name, isPath ? i : 1, isStar ? 1 : i, i + 1 < size ? ' ' : '\n');
    if (++children[parent] > 2 && isBinary) reject(name + " gives a city a third child");
  }
  for (int city = 1; city <= size; city++) readNumber("C_" + std::to_string(city), 1, MAX_COST, city < size ? ' ' : '\n');
  if (std::getchar() != EOF) reject("the input must end after its third line");
  return VALID;
}
