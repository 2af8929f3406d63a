#include "draw/shading.hpp"

#include <cmath>

namespace halfturn {

Veil Veil::of(const Panel& panel) {
  if (!panel.ball || !panel.ball->dims_beyond) return {};
  const double radius = panel.ball->radius;
  const double horizon = radius * radius * panel.camera.convergence;
  return {horizon, horizon - 0.3 * radius};
}

Veil Veil::of(const Solid& solid, const Panel& panel) {
  if (!solid.dims || !panel.ball || !panel.ball->dims_beyond) return {};
  return {0, -0.5 * panel.ball->radius};
}

double Veil::opacity(double view_z) const {
  return std::lerp(kDimmedOpacity, 1.0, smoothstep(ends, starts, view_z));
}

namespace {

double key_light(const Vec3& normal) { return 0.5 + 0.5 * normal.dot(Vec3(-0.4, 0.65, 0.646)); }

}  // namespace

Color glass(Color color, const Vec3& normal) {
  const double edge = 1 - std::abs(normal.z());
  return color.faded(0.08 + 0.55 * edge * edge + 0.5 * (1 - key_light(normal)));
}

Color wire(Color color, Color paper, double edge, double nearness) {
  const auto light = static_cast<float>(1.1 - 0.45 * edge * edge);
  return mix(paper.faded(color.a), color * Color{light, light, light},
             0.5 + 0.5 * smoothstep(-0.9, 0.3, nearness));
}

Color lit(Color color, const Vec3& normal) {
  const double key = key_light(normal);
  const auto light = static_cast<float>(0.55 + 0.42 * key * key + 0.14 * std::abs(normal.z()));
  const double gleam = std::pow(std::max(normal.dot(Vec3(-0.22, 0.358, 0.907)), 0.0), 40);
  return mix(color * Color{light, light, light}, kWhite.faded(color.a), 0.2 * gleam);
}

Mat3 normal_map(const Mat3& transform) {
  Mat3 cofactors;
  for (int i = 0; i < 3; ++i) {
    cofactors.col(i) = transform.col((i + 1) % 3).cross(transform.col((i + 2) % 3));
  }
  return transform.determinant() < 0 ? Mat3(-cofactors) : cofactors;
}

}  // namespace halfturn
