#include "models/ribbon.hpp"

#include <algorithm>
#include <cmath>

#include "rotation/matrix.hpp"

namespace halfturn {
namespace {

/// A point of the straight belt, in its own axes. Each line across it is bent to lie on one
/// sphere, and so turns rigidly.
Vec3 straight_point(double out, double across) {
  const double radius = std::lerp(kHubRadius, 1.0, out);
  const double x = across * kBeltHalfWidth;
  return {x, 0, std::sqrt(radius * radius - x * x)};
}

UnitQuat shell(const RotationPath& path, double out) {
  return path(along_at(std::lerp(kHubRadius, 1.0, out)));
}

}  // namespace

double along_at(double radius) {
  // The rate of turning rises steadily from zero, holds, and falls again.
  constexpr double kEase = 0.16;
  const double t = std::clamp((0.98 - radius) / (0.98 - kHubRadius - 0.02), 0.0, 1.0);
  const double from_end = std::min(t, 1 - t);
  const double covered =
      (from_end < kEase ? from_end * from_end / (2 * kEase) : from_end - kEase / 2) / (1 - kEase);
  return t < 0.5 ? covered : 1 - covered;
}

double out_at(double along) {
  double low = 0;
  double high = 1;
  for (int step = 0; step < 30; ++step) {
    const double middle = (low + high) / 2;
    (along_at(std::lerp(kHubRadius, 1.0, middle)) > along ? low : high) = middle;
  }
  return low;
}

Mat3 belt_axes(int index) {
  const int axis = std::array{2, 1, 0}[static_cast<size_t>(index / 2)];
  const Vec3 to_wall = (index % 2 == 0 ? 1 : -1) * Vec3::Unit(axis);
  const Vec3 width = Vec3::Unit(axis == 0 ? 2 : 0);
  Mat3 axes;
  axes << width, to_wall.cross(width), to_wall;
  // A belt that is carried along its own width looks like a wire. An even count of turns carries
  // it along y and an odd count along x, so it lies between the two.
  return to_matrix(UnitQuat::about(UnitVec3::z(), radians(20))) * axes;
}

Vec3 belt_point(const RotationPath& path, int index, double out, double across) {
  return rotate(shell(path, out), Vec3(belt_axes(index) * straight_point(out, across)));
}

std::vector<Ribbon> ribbons(const RotationPath& path, int count) {
  constexpr uint32_t kRows = 241;
  constexpr uint32_t kColumns = 5;
  std::vector<Mat3> shells;
  shells.reserve(kRows);
  for (uint32_t row = 0; row < kRows; ++row) {
    shells.push_back(to_matrix(shell(path, row / (kRows - 1.0))));
  }

  std::vector<Ribbon> made(static_cast<size_t>(count));
  std::vector<Vec3> grid(size_t{kRows} * kColumns);
  for (int index = 0; index < count; ++index) {
    const Mat3 axes = belt_axes(index);
    for (uint32_t at = 0; at < grid.size(); ++at) {
      const uint32_t row = at / kColumns;
      const double across = 2 * (at % kColumns) / (kColumns - 1.0) - 1;
      grid[at] = shells[row] * (axes * straight_point(row / (kRows - 1.0), across));
    }
    Ribbon& ribbon = made[static_cast<size_t>(index)];
    Mesh mesh;
    for (uint32_t at = 0; at < grid.size(); ++at) {
      const bool first_row = at < kColumns;
      const bool first_column = at % kColumns == 0;
      const bool last_column = at % kColumns == kColumns - 1;
      const Vec3 across = grid[last_column ? at : at + 1] - grid[first_column ? at : at - 1];
      const Vec3 outward = grid[at + kColumns < grid.size() ? at + kColumns : at] -
                           grid[first_row ? at : at - kColumns];
      mesh.add_vertex(grid[at], across.cross(outward).normalized(), kWhite);
      if (first_column) ribbon.left_edge.push_back(grid[at]);
      if (last_column) ribbon.right_edge.push_back(grid[at]);
      if (first_row || first_column) continue;
      mesh.add_triangle(at - kColumns - 1, at - kColumns, at);
      mesh.add_triangle(at - kColumns - 1, at, at - 1);
    }
    ribbon.mesh = share(std::move(mesh));
  }
  return made;
}

}  // namespace halfturn
