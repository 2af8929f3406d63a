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

UnitQuat key_turn(const Vec3& keys) {
  return from_rotvec(kKeyAngle * Vec3(-keys.y(), keys.x(), keys.z()));
}

Handle direction_handle(std::string id, std::string label, const Camera& camera,
                        const UnitVec3& direction, double radius, const SetDirection& set) {
  constexpr double kOvershoot = 16;  // pixels past the outline that mean "round the back"
  const bool starts_in_front = camera.faces_eye(radius * direction);
  auto drag = [=, in_front = starts_in_front, outside = false](const Vec2& pixel,
                                                               Values& values) mutable {
    const double past = (pixel - camera.centre).norm() - camera.outline_radius(radius);
    if (past > kOvershoot && !outside) in_front = !in_front;
    outside = past > (outside ? 0 : kOvershoot);
    const BallHits hits =
        hit_ball_or_horizon(camera.image(pixel) / radius, camera.distance() / radius);
    set(UnitVec3::along(camera.view.transpose() * (in_front ? hits.near : hits.far)), values);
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
