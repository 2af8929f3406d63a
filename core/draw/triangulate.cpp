#include "draw/triangulate.hpp"

#include <algorithm>

#include "draw/mesh.hpp"

namespace halfturn {
namespace {

constexpr size_t kMostConcave = 200;

/// Cuts off ears, which are corners that turn the face's way and have no other corner inside them.
void clip_ears(std::vector<uint32_t>& corners, Soup& soup) {
  const auto point = [&](size_t i) { return to_vec(soup.points[corners[i % corners.size()]]); };
  Vec3 normal = Vec3::Zero();
  for (size_t i = 0; i < corners.size(); ++i) normal += point(i).cross(point(i + 1));
  const auto left_of = [&](const Vec3& from, const Vec3& to, const Vec3& p) {
    return (to - from).cross(p - from).dot(normal);
  };
  const auto is_ear = [&](size_t i) {
    const std::array<Vec3, 3> ear{point(i), point(i + 1), point(i + 2)};
    if (left_of(ear[0], ear[1], ear[2]) <= 0) return false;
    for (size_t other = i + 3; other < i + corners.size(); ++other) {
      const Vec3 p = point(other);
      if (p != ear[0] && p != ear[1] && p != ear[2] && left_of(ear[0], ear[1], p) >= 0 &&
          left_of(ear[1], ear[2], p) >= 0 && left_of(ear[2], ear[0], p) >= 0) {
        return false;
      }
    }
    return true;
  };
  for (size_t i = 0, misses = 0; corners.size() > 3 && misses < corners.size(); ++misses) {
    const size_t count = corners.size();
    i = (i + 1) % count;
    if (!is_ear(i)) continue;
    soup.triangles.push_back({corners[i], corners[(i + 1) % count], corners[(i + 2) % count]});
    corners.erase(corners.begin() + static_cast<int>((i + 1) % count));
    misses = 0;
  }
}

}  // namespace

void triangulate(std::vector<uint32_t>& corners, Soup& soup) {
  if (corners.size() > 3 && corners.size() <= kMostConcave) clip_ears(corners, soup);
  for (size_t i = 2; i < corners.size(); ++i)
    soup.triangles.push_back({corners[0], corners[i - 1], corners[i]});
}

}  // namespace halfturn
