#pragma once

#include <cstdint>
#include <vector>

#include "base/vectors.hpp"
#include "draw/color.hpp"

namespace halfturn {

/// All that is seen from one place: longitude across and latitude down, with y up and the middle
/// of the image along -z.
struct Photo {
  size_t width;
  size_t height;
  /// Red, green, blue and alpha, row by row from the top.
  std::vector<uint8_t> pixels;

  Color at(const Vec3& direction) const;
};

}  // namespace halfturn
