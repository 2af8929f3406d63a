#pragma once

#include <span>
#include <vector>

namespace halfturn {

/// The indices of `keys`, least key first. Equal keys keep their order.
std::vector<size_t> ascending(std::span<const double> keys);

}  // namespace halfturn
