#include "control/inertia.hpp"

#include <algorithm>
#include <cmath>

namespace halfturn {
namespace {

constexpr double kWindow = 0.1;      // seconds of the drag that set the speed
constexpr double kHeldStill = 0.08;  // a pause this long means that the hand has stopped
constexpr double kDecayTime = 0.55;  // seconds for the speed to fall by a factor of e
constexpr double kLeastFlick = 0.4;  // speeds are in radians a second
constexpr double kMostFlick = 12;
constexpr double kRestSpeed = 0.03;

}  // namespace

double Coast::duration() const {
  return kDecayTime * std::log(std::max(velocity_.norm() / kRestSpeed, 1.0));
}

UnitQuat Coast::at(double seconds) const {
  const double travel = -kDecayTime * std::expm1(-std::min(seconds, duration()) / kDecayTime);
  return from_rotvec(travel * velocity_) * start_;
}

void SpinMeter::record(double time, const UnitQuat& orientation) {
  samples_.push_back({time, orientation});
  // Keep one sample from before the window, so that the window is always covered.
  while (samples_.size() > 2 && samples_[1].time <= time - kWindow)
    samples_.erase(samples_.begin());
}

std::optional<Coast> SpinMeter::release(double time) const {
  if (samples_.size() < 2 || time - samples_.back().time >= kHeldStill) return std::nullopt;
  const double end = samples_.back().time;
  const double start = std::max(samples_.front().time, end - kWindow);
  if (end <= start) return std::nullopt;
  Vec3 turned = Vec3::Zero();
  for (size_t i = 1; i < samples_.size(); ++i) {
    const Sample& before = samples_[i - 1];
    const Sample& after = samples_[i];
    const double in_window =
        before.time < start ? (after.time - start) / (after.time - before.time) : 1;
    turned += in_window * to_rotvec(after.orientation * before.orientation.inverse());
  }
  const double speed = turned.norm() / (end - start);
  if (!(speed >= kLeastFlick)) return std::nullopt;
  return Coast(samples_.back().orientation, std::min(speed, kMostFlick) * turned.normalized());
}

}  // namespace halfturn
