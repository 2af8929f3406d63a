#pragma once

#include <vector>

#include "draw/world.hpp"

// Coffey's Figure 9: two rows of six round arches, centred at eye level, and circles 8 across in
// the floor. x is across the hall, y is up, and the hall runs away along -z.

namespace halfturn::arcade {

inline constexpr double kEyeHeight = 4;
inline constexpr double kRadius = 4;  // of arches and inlays
inline constexpr double kHalfWidth = 18;
inline constexpr double kNearEnd = -4;
inline constexpr double kFarEnd = 64;

/// Stone, tiles, shadows and sky.
const World& solid();
/// Only the lines of the arches and the circles, as in his Figure 23.
const World& wireframe();

// A place on the floor is (across, along).

struct Footprint {
  Vec2 low;
  Vec2 high;
};

std::vector<Footprint> piers();
std::vector<Vec2> inlay_centres();

/// The nearest place to stand that is clear of the piers.
Vec2 standing_place(const Vec2& wanted);

}  // namespace halfturn::arcade
