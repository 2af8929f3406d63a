#pragma once

#include <vector>

#include "draw/picture.hpp"
#include "projection/wide_lens.hpp"

namespace halfturn {

struct Corner {
  Vec3 point;
  Color color;
};

/// Flat and convex.
using Face = std::vector<Corner>;

/// A place to stand in, already lit.
struct World {
  /// Painted first and in order, behind everything else: the sky, the floor and what lies on it.
  std::vector<Face> backdrop;
  /// The outsides of solids, anticlockwise.
  std::vector<Face> faces;
  std::vector<std::vector<Vec3>> lines;
};

struct Viewpoint {
  Vec3 eye;
  /// From the world's axes to view axes.
  Mat3 view;
};

/// Draws the world through the lens, on a panel whose camera is in the lens's pixels.
void add_world(Panel& panel, const World& world, const Viewpoint& viewpoint, const WideLens& lens,
               Color light, const Stroke& line_style);

}  // namespace halfturn
