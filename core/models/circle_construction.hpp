#pragma once

#include "figure/stage.hpp"

namespace halfturn {

/// A level circle straight ahead of the eye, wholly beyond the picture plane.
struct LevelCircle {
  double height;
  double depth;
  double radius;
};

inline constexpr int kConstructionSteps = 5;

/// The panels of Coffey's Figure 8, for the scene to put handles on. Both have the depth as x.
struct ConstructionPanels {
  Panel& side;
  Panel& plan;
};

/// His ruler-and-compass construction, as far as `step`, from 0 to 5. Every mark of the picture
/// comes from where a ray cuts the picture plane in the side view or the plan.
ConstructionPanels draw_construction(const LevelCircle& circle, double step, Stage& stage);

}  // namespace halfturn
