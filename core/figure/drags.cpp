#include "figure/drags.hpp"

#include <utility>

#include "control/trackball.hpp"

namespace halfturn {
namespace {

class Follower : public Gesture {
 public:
  Follower(Drag drag, const Vec2& offset, std::function<void(Values&)> finish)
      : drag_(std::move(drag)), offset_(offset), finish_(std::move(finish)) {}

  void move(Fingers fingers, double /*time*/, Values& values) override {
    drag_(fingers[0] + offset_, values);
  }
  Motion release(double /*time*/, Values& values) override {
    if (finish_) finish_(values);
    return {};
  }

 private:
  Drag drag_;
  Vec2 offset_;
  std::function<void(Values&)> finish_;
};

}  // namespace

std::unique_ptr<Gesture> follow(Drag drag, const Vec2& offset,
                                std::function<void(Values&)> finish) {
  return std::make_unique<Follower>(std::move(drag), offset, std::move(finish));
}

Handle point_handle(std::string id, std::string label, const Vec2& pixel, const Drag& drag) {
  constexpr double kKeyPixels = 6;
  return {std::move(id),
          std::move(label),
          Handle::Shape::knob,
          {},
          [=](Fingers fingers, double, Values&) { return follow(drag, pixel - fingers[0]); },
          [=](const Vec3& keys, Values& values) {
            drag(pixel + kKeyPixels * Vec2(keys.x(), -keys.y()), values);
          }};
}

Handle space_handle(std::string id, std::string label, const Camera& camera, const Vec3& point,
                    const std::function<void(const Vec3& point, Values& values)>& set) {
  const Vec3 seen = camera.view * point;
  const auto drag = [=](const Vec2& pixel, Values& values) {
    const Vec2 across = camera.image(pixel) * (1 - camera.convergence * seen.z());
    set(camera.view.transpose() * Vec3(across.x(), across.y(), seen.z()), values);
  };
  Handle handle = point_handle(std::move(id), std::move(label), camera.pixel(point), drag);
  handle.nudge = [=](const Vec3& keys, Values& values) {
    set(camera.view.transpose() * (seen + 0.04 * keys), values);
  };
  return handle;
}

Handle level_handle(std::string id, std::string label, const Camera& camera, const Vec3& point,
                    const std::function<void(const Vec3& point, Values& values)>& set) {
  const Vec3 eye = camera.distance() * camera.view.row(2);
  const auto drag = [=](const Vec2& pixel, Values& values) {
    const Vec2 image = camera.image(pixel);
    const Vec3 ray = camera.view.transpose() * Vec3(image.x(), image.y(), 0) - eye;
    const double reach = (point.y() - eye.y()) / ray.y();
    if (reach > 0 && reach < 3) set(eye + reach * ray, values);  // not up by the floor's horizon
  };
  Handle handle = point_handle(std::move(id), std::move(label), camera.pixel(point), drag);
  handle.nudge = [=](const Vec3& keys, Values& values) {
    set(point + 0.03 * Vec3(keys.x(), 0, -keys.y()), values);
  };
  return handle;
}

Handle curve_handle(std::string id, std::string label, const Camera& camera,
                    const std::function<Vec3(double)>& curve, double now, double step,
                    const SetNumber& set) {
  // Walk downhill, so that the knob never leaps to another part of the curve that passes near.
  const auto drag = [=, at = now](const Vec2& pixel, Values& values) mutable {
    const auto miss = [&](double t) { return (camera.pixel(curve(t)) - pixel).norm(); };
    for (const double share : {0.3, -0.3, 0.01, -0.01}) {
      double stride = share * step;
      // A curve may rest at its end for a while. Look past that.
      while (std::abs(stride) < 32 * step && (curve(at + stride) - curve(at)).norm() < 1e-12)
        stride *= 2;
      for (int strides = 0; strides < 500 && miss(at + stride) < miss(at); ++strides) {
        at += std::exchange(stride, share * step);
      }
    }
    set(at, values);
  };
  Handle handle = point_handle(std::move(id), std::move(label), camera.pixel(curve(now)), drag);
  handle.nudge = [=](const Vec3& keys, Values& values) { set(now + step * keys.sum(), values); };
  return handle;
}

Handle dial_handle(std::string id, std::string label, const Camera& camera, const UnitVec3& axis,
                   const Vec3& point, const SetNumber& turn) {
  const auto circle = [=](double angle) { return rotate(UnitQuat::about(axis, angle), point); };
  return curve_handle(std::move(id), std::move(label), camera, circle, 0, kKeyAngle, turn);
}

Handle jump_handle(std::string id, Handle::Shape shape, const Rect& region, const Drag& drag) {
  const auto grab = [drag](Fingers fingers, double, Values& values) {
    drag(fingers[0], values);
    return follow(drag);
  };
  return {std::move(id), {}, shape, region, grab, {}};
}

UnitQuat key_turn(const Vec3& keys) {
  return from_rotvec(kKeyAngle * Vec3(-keys.y(), keys.x(), keys.z()));
}

Handle direction_handle(std::string id, std::string label, const Camera& camera,
                        const UnitVec3& direction, double radius, const SetDirection& set,
                        Snap snap) {
  constexpr double kOvershoot = 16;  // pixels past the outline that mean "round the back"
  const bool starts_in_front = camera.faces_eye(radius * direction);
  auto drag = [=, in_front = starts_in_front, outside = false](const Vec2& pixel,
                                                               Values& values) mutable {
    const double past = (pixel - camera.centre).norm() - camera.outline_radius(radius);
    if (past > kOvershoot && !outside) in_front = !in_front;
    outside = past > (outside ? 0 : kOvershoot);
    const BallHits hits =
        hit_ball_or_horizon(camera.image(pixel) / radius, camera.distance() / radius);
    const UnitVec3 held =
        UnitVec3::along(camera.view.transpose() * (in_front ? hits.near : hits.far));
    set(snap != nullptr ? snap(held) : held, values);
  };
  Handle handle =
      point_handle(std::move(id), std::move(label), camera.pixel(radius * direction), drag);
  handle.nudge = [=](const Vec3& keys, Values& values) {
    const Vec3 turned = rotate(key_turn(keys), Vec3(camera.view * direction.vec()));
    set(UnitVec3::along(camera.view.transpose() * turned), values);
  };
  return handle;
}

}  // namespace halfturn
