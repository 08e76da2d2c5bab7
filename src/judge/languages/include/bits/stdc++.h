// Includes the standard library, as GCC's header of this name does, for compilers that have none. It also supplies
// the functions of GCC's library that contest templates use.
#pragma once

// Microsoft's <cmath> defines M_PI only on request.
#if defined _MSC_VER && !defined _USE_MATH_DEFINES
#define _USE_MATH_DEFINES
#endif

#include <algorithm>
#include <array>
#include <atomic>
#include <bitset>
#include <cassert>
#include <cctype>
#include <cerrno>
#include <cfenv>
#include <cfloat>
#include <chrono>
#include <cinttypes>
#include <climits>
#include <clocale>
#include <cmath>
#include <complex>
#include <condition_variable>
#include <csetjmp>
#include <csignal>
#include <cstdarg>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <cwchar>
#include <cwctype>
#include <deque>
#include <exception>
#include <forward_list>
#include <fstream>
#include <functional>
#include <future>
#include <initializer_list>
#include <iomanip>
#include <ios>
#include <iosfwd>
#include <iostream>
#include <istream>
#include <iterator>
#include <limits>
#include <list>
#include <locale>
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <numeric>
#include <ostream>
#include <queue>
#include <random>
#include <ratio>
#include <regex>
#include <set>
#include <sstream>
#include <stack>
#include <stdexcept>
#include <streambuf>
#include <string>
#include <system_error>
#include <thread>
#include <tuple>
#include <type_traits>
#include <typeindex>
#include <typeinfo>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <valarray>
#include <vector>

#if __cplusplus >= 201703L
#include <any>
#include <charconv>
#include <filesystem>
#include <optional>
#include <string_view>
#include <variant>
#endif

#if __cplusplus >= 202002L
#include <bit>
#include <compare>
#include <concepts>
#if __has_include(<format>)
#include <format>
#endif
#include <numbers>
#if __has_include(<ranges>)
#include <ranges>
#endif
#if __has_include(<source_location>)
#include <source_location>
#endif
#include <span>
#endif

#if __cplusplus > 202002L
#if __has_include(<expected>)
#include <expected>
#endif
#if __has_include(<flat_map>)
#include <flat_map>
#endif
#if __has_include(<flat_set>)
#include <flat_set>
#endif
#if __has_include(<print>)
#include <print>
#endif
#endif

#if __cplusplus >= 201103L && !defined __GLIBCXX__
// Each function ends in an empty parameter pack. That makes it lose to a function of the same name that the program
// defines for itself, where the call would otherwise be ambiguous.
namespace std {

// LLVM's library has a __gcd of its own, which refuses signed numbers, so calls are sent to another name.
#ifndef __gcd
#define __gcd __gnu_gcd
#endif
template <class Integer, class... None>
constexpr Integer __gnu_gcd(Integer a, Integer b, None...) {
  return b == 0 ? a : std::__gnu_gcd<Integer>(b, a % b);
}

// The position of the highest bit that is set.
#ifndef __lg
template <class Integer, class... None>
constexpr auto __lg(Integer n, None...) -> decltype(+n) {
  return sizeof(n) > 8 && (n >> (4 * sizeof(n))) != 0
             ? 127 - __builtin_clzll(static_cast<unsigned long long>(n >> (4 * sizeof(n))))
         : n == 0 ? -1
                  : 63 - __builtin_clzll(static_cast<unsigned long long>(n));
}
#endif

// C++17 removed random_shuffle, but GCC's library still has it.
#if __cplusplus >= 201703L && !defined random_shuffle
template <class Iterator, class... None, enable_if_t<sizeof...(None) == 0, int> = 0>
void random_shuffle(Iterator first, Iterator last, None...) {
  for (auto count = last - first; count > 1; count--) std::iter_swap(first + count - 1, first + std::rand() % count);
}
#endif

}  // namespace std
#endif
