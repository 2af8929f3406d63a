#pragma once

#include "draw/world.hpp"

// y is up in these worlds.

namespace halfturn {

/// A globe so large that walking does not move it: sky above the horizon and lawn below.
void add_sky_and_lawn(World& world);

/// That, with a ring of trees, some clouds, and lines of height and bearing on the sky, so that
/// a turn about the line of sight shows wherever one looks.
const World& airfield();

}  // namespace halfturn
