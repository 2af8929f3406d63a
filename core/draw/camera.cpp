#include "draw/camera.hpp"

#include "control/trackball.hpp"
#include "rotation/matrix.hpp"

namespace halfturn {

Camera Camera::on_ball(const Vec2& centre, double radius, const UnitQuat& view, double distance) {
  return {to_matrix(view), 1 / distance, centre, std::max(radius, 1.0) / horizon_radius(distance)};
}

Camera Camera::on_inner_ball(double radius, const UnitQuat& turn) const {
  return {view * to_matrix(turn), convergence * radius, centre, scale * radius};
}

double Camera::outline_radius(double radius) const {
  return scale * radius * horizon_radius(distance() / radius);
}

Vec3 Camera::project(const Vec3& point) const { return project_view(view * point); }

Vec2 Camera::image(const Vec2& pixel) const {
  return Vec2(pixel.x() - centre.x(), centre.y() - pixel.y()) / scale;
}

bool Camera::faces_eye(const Vec3& point) const {
  return view.row(2).dot(point) >= convergence * point.squaredNorm();
}

}  // namespace halfturn
