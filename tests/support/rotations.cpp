#include "support/rotations.hpp"

namespace halfturn {

double Random::between(double low, double high) {
  return low + (high - low) * static_cast<double>(bits_()) / 4294967296.0;
}

Vec3 Random::vector() { return {between(-1, 1), between(-1, 1), between(-1, 1)}; }

UnitQuat Random::rotation() {
  const double w = between(-1, 1);
  return UnitQuat::along(w, vector());
}

const std::vector<UnitVec3>& awkward_directions() {
  static const auto directions = [] {
    std::vector<UnitVec3> made;
    Random random;
    for (int axis = 0; axis < 3; ++axis) {
      for (const double sign : {1, -1}) {
        for (const double hair : {0.0, 1e-9}) {
          made.push_back(UnitVec3::along(sign * Vec3::Unit(axis) + hair * random.vector()));
        }
      }
      made.push_back(random.direction());
    }
    made.push_back(UnitVec3::along({1, 1, 1}));
    made.push_back(UnitVec3::along({1, -1, 0}));
    return made;
  }();
  return directions;
}

const std::vector<UnitQuat>& awkward_rotations() {
  static const auto rotations = [] {
    std::vector<UnitQuat> made{UnitQuat(), -UnitQuat()};
    Random random;
    for (const UnitVec3& axis : awkward_directions()) {
      made.push_back(UnitQuat::along(0, axis));
      for (const double angle : {1e-200, 1e-9, kPi / 2, kPi / 2 + 1e-9, 2 * kPi / 3, kPi - 1e-9,
                                 kPi, kPi + 1e-9, 2 * kPi - 1e-9}) {
        made.push_back(UnitQuat::about(axis, angle));
      }
      made.push_back(random.rotation());
    }
    return made;
  }();
  return rotations;
}

}  // namespace halfturn
