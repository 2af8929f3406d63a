#pragma once

#include <string>

#include "draw/camera.hpp"
#include "figure/stage.hpp"

namespace halfturn {

/// The parameters that a trackball drives.
struct BallParameters {
  /// From the object's axes to the viewer's.
  const Param<UnitQuat>* orientation;
  /// Pinching scales this. The camera's scale must be in proportion to it.
  const Param<double>* zoom = nullptr;
  /// Where the drag began and where it is now, in view axes.
  const Param<UnitVec3>* from = nullptr;
  const Param<UnitVec3>* to = nullptr;
};

/// The trackball on the camera's unit ball: drag, roll, pinch, twist and flick. Its region is the
/// ball's outline and a band round it, in which a drag rolls.
Handle ball_handle(std::string id, std::string label, const Camera& camera,
                   const BallParameters& parameters);

/// For a ball that has a frame to itself: a drag anywhere else in the frame rolls it too.
void add_ball_handles(Stage& stage, const Rect& frame, const std::string& id, std::string label,
                      const Camera& camera, const BallParameters& parameters);

}  // namespace halfturn
