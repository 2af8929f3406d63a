#include "draw/photo.hpp"

#include <algorithm>
#include <cmath>

namespace halfturn {

Color Photo::at(const Vec3& direction) const {
  const auto index = [](double share, size_t count) {
    return std::min(static_cast<size_t>(std::max(share, 0.0) * static_cast<double>(count)),
                    count - 1);
  };
  const size_t column = index(0.5 + std::atan2(direction.x(), -direction.z()) / (2 * kPi), width);
  const size_t row = index(angle_between(Vec3::UnitY(), direction) / kPi, height);
  const uint8_t* rgb = &pixels[4 * (row * width + column)];
  return Color::hex(uint32_t{rgb[0]} << 16 | uint32_t{rgb[1]} << 8 | rgb[2]);
}

}  // namespace halfturn
