#pragma once

#include <optional>
#include <string_view>

#include "rotation/quaternion.hpp"

namespace halfturn {

/// What a matrix does besides turning.
enum class Flaw {
  none,      // up to entries rounded to two decimals
  scale,     // its columns are perpendicular, but not of length 1
  shear,     // its columns are not perpendicular
  mirror,    // its determinant is negative
  singular,  // it flattens space
};

struct Fit {
  Flaw flaw;
  /// The rotation whose entries are nearest, in the sum of squares. Nothing where several are
  /// equally near, as for a plain mirror.
  std::optional<UnitQuat> nearest;
  /// The largest change that it makes to an entry.
  double moved;
};

/// `matrix` must be finite.
Fit fit_rotation(const Mat3& matrix);

/// "is a mirror: …", to follow "the matrix".
std::string_view describe(Flaw flaw);

}  // namespace halfturn
