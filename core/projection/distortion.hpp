#pragma once

#include "projection/azimuthal.hpp"

namespace halfturn {

/// The semi-axes of the image of a small circle of radius 1 (Tissot's ellipse).
struct Stretch {
  double radial;
  double tangential;
};

Stretch stretch(const Profile& profile, double theta);

/// Airy's measure Q = (dr/dθ - 1)² + (r/sin θ - 1)² (Coffey's Eq 23).
double local_error(const Profile& profile, double theta);

/// The integral of Q sin θ from 0 to `limit` (Coffey's Eq 24, without its 2π).
double total_error(const Profile& profile, double limit);

}  // namespace halfturn
