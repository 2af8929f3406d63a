#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "draw/flatten.hpp"

namespace halfturn {

/// Laid out for the GPU. A pixel is inked by how far `offset` is within `half_width` of zero,
/// which gives smooth edges and round ends.
struct StrokeVertex {
  std::array<float, 3> position;  // pixel and nearness
  std::array<float, 2> offset;    // across the line, and past its end
  float half_width;
  Color color;
};

/// Thick lines as ribbons of triangles. A gentle bend is mitred, so that a translucent curve does
/// not darken at its joints; a sharp one gets two round ends.
struct StrokeMesh {
  std::vector<StrokeVertex> vertices;
  /// The indices of two triangles each.
  std::vector<std::array<uint32_t, 6>> quads;

  void add(const Stroke& stroke, const FlatRun& run);
};

}  // namespace halfturn
