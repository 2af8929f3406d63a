#include "models/ribbon.hpp"

#include <algorithm>
#include <cmath>

#include "rotation/batch.hpp"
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

constexpr size_t kRows = 241;
constexpr size_t kColumns = 5;
constexpr size_t kRowFloats = 3 * kColumns * kMostBelts;
constexpr size_t kBeltIndices = 6 * (kRows - 1) * (kColumns - 1);

/// All the belts before any turn. A row holds the points of every belt on one sphere.
struct Straight {
  std::vector<float> points;
  /// For vertices that go belt by belt, and then row by row.
  std::vector<uint32_t> indices;

  [[gnu::cold]] Straight() : points(kRows * kRowFloats) {
    for (size_t vertex = 0; vertex < kMostBelts * kRows * kColumns; ++vertex) {
      const size_t column = vertex % kColumns;
      const size_t row = vertex / kColumns % kRows;
      const size_t index = vertex / kColumns / kRows;
      const Vec3 point = belt_axes(static_cast<int>(index)) *
                         straight_point(static_cast<double>(row) / (kRows - 1),
                                        2 * static_cast<double>(column) / (kColumns - 1) - 1);
      Eigen::Map<Eigen::Vector3f>{&points[offset_of(index, row, column)]} = point.cast<float>();
      if (row == 0 || column == 0) continue;
      for (const size_t back :
           {kColumns + 1, kColumns, size_t{0}, kColumns + 1, size_t{0}, size_t{1}})
        indices.push_back(static_cast<uint32_t>(vertex - back));
    }
  }

  static size_t offset_of(size_t index, size_t row, size_t column) {
    return row * kRowFloats + 3 * (index * kColumns + column);
  }
};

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

Ribbons ribbons(const RotationPath& path, int count) {
  using Point = Eigen::Map<const Eigen::Vector3f>;
  static const Straight straight;
  const auto belts = static_cast<size_t>(count);
  const size_t in_use = 3 * kColumns * belts;
  std::vector<float> grid(straight.points.size());
  for (size_t row = 0; row < kRows; ++row) {
    transform_many(to_matrix(shell(path, static_cast<double>(row) / (kRows - 1))),
                   {&straight.points[row * kRowFloats], in_use}, {&grid[row * kRowFloats], in_use});
  }

  Ribbons made{nullptr, {2 * belts, std::vector<Vec3>(kRows)}};
  Mesh mesh{std::vector<Vertex>(belts * kRows * kColumns),
            {straight.indices.data(), straight.indices.data() + belts * kBeltIndices}};
  auto vertex = mesh.vertices.begin();
  for (size_t index = 0; index < belts; ++index) {
    const auto at = [&](size_t row, size_t column) {
      return Point(&grid[Straight::offset_of(index, row, column)]);
    };
    for (size_t row = 0; row < kRows; ++row) {
      for (size_t column = 0; column < kColumns; ++column) {
        const Point point = at(row, column);
        const Eigen::Vector3f across =
            at(row, std::min(column + 1, kColumns - 1)) - at(row, std::max<size_t>(column, 1) - 1);
        const Eigen::Vector3f outward =
            at(std::min(row + 1, kRows - 1), column) - at(std::max<size_t>(row, 1) - 1, column);
        const Eigen::Vector3f normal = across.cross(outward).normalized();
        *vertex++ = {
            {point.x(), point.y(), point.z()}, {normal.x(), normal.y(), normal.z()}, kWhite};
      }
      made.edges[2 * index][row] = at(row, 0).cast<double>();
      made.edges[2 * index + 1][row] = at(row, kColumns - 1).cast<double>();
    }
  }
  made.mesh = share(std::move(mesh));
  return made;
}

}  // namespace halfturn
