#pragma once

#include <array>
#include <string>
#include <string_view>

#include "base/result.hpp"
#include "rotation/quaternion.hpp"

namespace halfturn {

/// One of the 24 conventions, spelt as in SciPy: "xyz" about fixed axes, "XYZ" about moving ones.
/// Angles are always in the order of the letters, which is the order in which the turns are made.
class EulerSequence {
 public:
  static Result<EulerSequence> parse(std::string_view letters);

  /// 0, 1 or 2, for the x, y or z of this turn.
  int axis(int turn) const { return axes_[static_cast<size_t>(turn)]; }
  bool moving() const { return moving_; }
  /// Whether the last axis is the first again, as in ZXZ.
  bool repeats() const { return axes_[0] == axes_[2]; }
  std::string letters() const;
  /// The turn that the outer (0), middle (1) or inner (2) gimbal makes.
  int turn_of_gimbal(int gimbal) const { return moving_ ? gimbal : 2 - gimbal; }

 private:
  EulerSequence(const std::array<int, 3>& axes, bool moving) : axes_(axes), moving_(moving) {}
  std::array<int, 3> axes_;
  bool moving_;
};

UnitQuat from_euler(const EulerSequence& sequence, const Vec3& angles);

/// The outer angles are within ±π. The middle one is within ±π/2, or from 0 to π if the sequence
/// repeats. In gimbal lock only the outer two's sum or difference counts, and the last is set to 0.
Vec3 to_euler(const EulerSequence& sequence, const UnitQuat& q);

/// Of all the angles that give `q`, those nearest to `previous`. Each is within ±π.
Vec3 nearest_euler(const EulerSequence& sequence, const UnitQuat& q, const Vec3& previous);

/// The axes in space about which the three angles now turn the object, as columns.
Mat3 gimbal_axes(const EulerSequence& sequence, const Vec3& angles);

/// The volume that those axes span: 1 when they are perpendicular, and 0 in gimbal lock.
double gimbal_freedom(const EulerSequence& sequence, const Vec3& angles);

}  // namespace halfturn
