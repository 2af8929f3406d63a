#include "control/trackball.hpp"

#include <algorithm>
#include <cmath>

#include "rotation/matrix.hpp"

namespace halfturn {
namespace {

/// Reflection in the line of `u`, where `factor` is 2/(u·u): so `u` needs no square root.
Vec3 reflect(const Vec3& v, const Vec3& u, double factor) { return factor * v.dot(u) * u - v; }

/// One Newton step towards length 1, for a vector that only rounding has moved from it.
Vec3 renormalised(const Vec3& v) { return (3 - v.squaredNorm()) / 2 * v; }

Vec3 in_image_plane(const Vec2& image) { return {image.x(), image.y(), 0}; }

/// A quarter of the discriminant of |eye + t (image - eye)|² = 1. Negative outside the horizon.
double discriminant(const Vec2& image, double distance) {
  return distance * distance - image.squaredNorm() * (distance * distance - 1);
}

}  // namespace

double horizon_radius(double distance) { return distance / std::sqrt(distance * distance - 1); }

BallHits hit_ball_or_horizon(const Vec2& image, double distance) {
  const double quarter = discriminant(image, distance);
  const Vec2 inside = quarter < 0 ? Vec2(horizon_radius(distance) * image.normalized()) : image;
  const Vec3 eye(0, 0, distance);
  const Vec3 ray = in_image_plane(inside) - eye;
  // For a t² + b t + c with b = -2d², the roots are c/q and q/a: neither subtracts.
  const double q = distance * distance + std::sqrt(std::max(quarter, 0.0));
  return {eye + (distance * distance - 1) / q * ray, eye + q / ray.squaredNorm() * ray};
}

std::optional<BallHits> hit_ball(const Vec2& image, double distance) {
  if (!(discriminant(image, distance) >= 0)) return std::nullopt;
  return hit_ball_or_horizon(image, distance);
}

Vec3 trackball_point(const Vec2& image, double distance) {
  const auto hits = hit_ball(image, distance);
  return hits ? hits->near : UnitVec3::along(in_image_plane(image)).vec();
}

ViewFrame::ViewFrame(const UnitQuat& orientation)
    : right_(rotate(orientation.inverse(), Vec3(1, 0, 0))),
      up_(rotate(orientation.inverse(), Vec3(0, 1, 0))),
      back_(right_.cross(up_)) {}

void ViewFrame::transvect(const Vec3& from, const Vec3& to) {
  const Vec3 initial = to_object(from);
  const Vec3 sum = initial + to_object(to);
  const double factor = 2 / sum.squaredNorm();
  const auto turn_back = [&](const Vec3& v) {
    return reflect(reflect(v, sum, factor), initial, 2);
  };
  // The paper stops at the reflections. Rounding would then feed on itself, so mend it each step.
  back_ = renormalised(turn_back(back_));
  const Vec3 up = turn_back(up_);
  up_ = renormalised(up - up.dot(back_) * back_);
  right_ = up_.cross(back_);
}

void ViewFrame::roll(const Vec2& from, const Vec2& to) {
  const auto start = UnitVec3::of(in_image_plane(from));
  const auto end = UnitVec3::of(in_image_plane(to));
  if (!start || !end) return;
  if (start->dot(*end) > -0.5) return transvect(*start, *end);
  // Nearly opposite vectors have no steady sum, so go by way of a quarter-turn.
  const Vec3 quarter = std::copysign(1.0, start->cross(*end).z()) * UnitVec3::z().cross(*start);
  transvect(*start, quarter);
  transvect(quarter, *end);
}

void ViewFrame::drag(const Vec2& from, const Vec2& to, double distance) {
  // The held point leaps at the horizon. So cut the step there, and let go and take hold again.
  const Vec2 step = to - from;
  const double a = step.squaredNorm();
  if (a == 0) return;
  const double radius = horizon_radius(distance);
  const double nearest = -from.dot(step) / a;
  const double reach_squared = (radius * radius - (from + nearest * step).squaredNorm()) / a;
  if (reach_squared <= 0) return roll(from, to);
  const double enters = std::clamp(nearest - std::sqrt(reach_squared), 0.0, 1.0);
  const double leaves = std::clamp(nearest + std::sqrt(reach_squared), 0.0, 1.0);
  const Vec2 entry = from + enters * step;
  const Vec2 exit = from + leaves * step;
  if (enters > 0) roll(from, entry);
  if (enters < leaves) {
    transvect(hit_ball_or_horizon(entry, distance).near, hit_ball_or_horizon(exit, distance).near);
  }
  if (leaves < 1) roll(exit, to);
}

UnitQuat ViewFrame::orientation() const {
  Mat3 rows;
  rows << right_.transpose(), up_.transpose(), back_.transpose();
  return from_matrix(rows);
}

}  // namespace halfturn
