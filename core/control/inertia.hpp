#pragma once

#include <optional>
#include <vector>

#include "rotation/quaternion.hpp"

namespace halfturn {

/// A released ball, which slows exponentially. Its orientation is a closed form in the time since
/// release, so the rate at which frames sample it makes no difference.
class Coast {
 public:
  /// `velocity` is in radians a second, about fixed axes.
  Coast(const UnitQuat& start, const Vec3& velocity) : start_(start), velocity_(velocity) {}

  UnitQuat at(double seconds) const;
  double duration() const;

 private:
  UnitQuat start_;
  Vec3 velocity_;
};

/// Watches a drag to learn how fast the ball turns at the moment of release.
class SpinMeter {
 public:
  void record(double time, const UnitQuat& orientation);

  /// Nothing if the ball was held still, or nearly so, just before `time`.
  std::optional<Coast> release(double time) const;

 private:
  struct Sample {
    double time;
    UnitQuat orientation;
  };
  std::vector<Sample> samples_;
};

}  // namespace halfturn
