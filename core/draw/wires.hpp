#pragma once

#include "draw/picture.hpp"

namespace halfturn {

/// Many smooth tubes of one width that stay the same from frame to frame. The GPU keeps them and
/// does their projecting, where it would be given a stroke afresh each time.
struct Wires {
  explicit Wires(std::vector<Stroke> tubes);

  std::vector<Stroke> strokes;
  /// Each point twice, an even vertex and then an odd one, with the curve's direction as normal.
  SharedMesh mesh;
};

}  // namespace halfturn
