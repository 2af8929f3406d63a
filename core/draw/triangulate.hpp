#pragma once

#include <vector>

#include "draw/soup.hpp"

namespace halfturn {

/// Adds a face with three or more of the soup's points as corners. It may be concave, if it has no
/// more than 200 corners; a larger one is taken as convex.
void triangulate(std::vector<uint32_t>& corners, Soup& soup);

}  // namespace halfturn
