#include "base/order.hpp"

#include <algorithm>
#include <numeric>

namespace halfturn {

std::vector<size_t> ascending(std::span<const double> keys) {
  std::vector<size_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  const auto before = [keys](size_t a, size_t b) {
    return keys[a] < keys[b] || (keys[a] == keys[b] && a < b);
  };
  // Heapsort is a tenth of the code of std::sort, and stays in bounds whatever the keys.
  std::make_heap(order.begin(), order.end(), before);
  std::sort_heap(order.begin(), order.end(), before);
  return order;
}

}  // namespace halfturn
