#pragma once

#include <random>
#include <vector>

#include "rotation/quaternion.hpp"

namespace halfturn {

/// Seeded, and the same on every platform.
class Random {
 public:
  double between(double low, double high);
  Vec3 vector();
  UnitVec3 direction() { return UnitVec3::along(vector()); }
  UnitQuat rotation();

 private:
  std::mt19937 bits_{20240229};
};

/// The coordinate axes and their opposites, directions a hair from them, and some ordinary ones.
const std::vector<UnitVec3>& awkward_directions();

/// Both signs of: no turn, half-turns, gimbal locks, their close neighbours, and ordinary
/// rotations. Every property of rotations is tested over this one list.
const std::vector<UnitQuat>& awkward_rotations();

/// The largest difference between entries. NaN counts as infinitely far.
template <class A, class B>
double gap(const Eigen::MatrixBase<A>& a, const Eigen::MatrixBase<B>& b) {
  return (a - b).allFinite() ? (a - b).cwiseAbs().maxCoeff() : HUGE_VAL;
}

/// Between quaternions, sign included.
inline double gap(const UnitQuat& a, const UnitQuat& b) { return gap(a.wxyz(), b.wxyz()); }

/// Between rotations: q and -q are the same.
inline double rotation_gap(const UnitQuat& a, const UnitQuat& b) {
  return std::min(gap(a, b), gap(a, -b));
}

}  // namespace halfturn
