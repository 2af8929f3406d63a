#pragma once

#include <vector>

#include "draw/picture.hpp"

namespace halfturn {

/// A point of a stroke as it falls on the picture.
struct FlatPoint {
  Vec2 pixel;
  double nearness;
  /// Less than 1 behind the ball.
  double opacity;
  /// From 0 at the stroke's first point to 1 at its last.
  double along;
};

using FlatRun = std::vector<FlatPoint>;

/// A stroke projected and cut into its dashes. No two neighbouring points coincide.
std::vector<FlatRun> flatten(const Stroke& stroke, const Panel& panel);

/// The same without the dashes, into a run that can be used again.
void flatten_whole(const Stroke& stroke, const Panel& panel, FlatRun& run);

}  // namespace halfturn
