#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "draw/rect.hpp"

namespace halfturn {

/// A flat, convex polygon. Each corner is a pixel and its nearness, as `Camera::project` gives.
using Facet = std::vector<Vec3>;

/// Triangles that hide what lies behind them: a depth buffer for vector graphics.
class Occluders {
 public:
  explicit Occluders(const Rect& frame);

  void add(const Vec3& a, const Vec3& b, const Vec3& c);

  /// What is left of a facet, in convex pieces. Nothing hides what is level with it.
  std::vector<Facet> visible(const Facet& facet);

  /// The stretches of a line that show, in order, as fractions of the way from `a` to `b`.
  std::vector<std::array<double, 2>> visible(const Vec3& a, const Vec3& b);

 private:
  /// A point is hidden when it is on the positive side of all four planes: three through the
  /// triangle's edges, and its own.
  struct Shadow {
    std::array<Vec4, 4> planes;
    Vec3 least;
    Vec3 most;
    uint32_t last_query = 0;
  };

  template <class Visit>
  void each_cell(const Vec3& least, const Vec3& most, Visit visit);
  /// Those that may hide something of a box.
  const std::vector<const Shadow*>& near(const Vec3& least, const Vec3& most);

  Rect frame_;
  std::vector<Shadow> shadows_;
  std::vector<std::vector<uint32_t>> cells_;
  std::vector<const Shadow*> found_;
  uint32_t queries_ = 0;
};

}  // namespace halfturn
