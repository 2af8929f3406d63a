#include "draw/flatten.hpp"

#include <cmath>

#include "draw/shading.hpp"

namespace halfturn {
namespace {

/// Lines come this far towards the eye, or the surface that they lie on would hide half of them.
constexpr double kLift = 0.012;

FlatPoint between(const FlatPoint& a, const FlatPoint& b, double t) {
  return {a.pixel + t * (b.pixel - a.pixel), std::lerp(a.nearness, b.nearness, t),
          std::lerp(a.opacity, b.opacity, t), std::lerp(a.along, b.along, t)};
}

void extend(FlatRun& run, const FlatPoint& point) {
  if (run.empty() || (run.back().pixel - point.pixel).squaredNorm() > 1e-4) run.push_back(point);
}

std::vector<FlatRun> dashes(const FlatRun& run, double dash, double gap) {
  std::vector<FlatRun> pieces{{run.front()}};
  bool drawing = true;
  double left = dash;
  for (size_t i = 1; i < run.size(); ++i) {
    const double length = (run[i].pixel - run[i - 1].pixel).norm();
    double done = 0;
    while (length - done > left) {
      done += left;
      if (!drawing) pieces.emplace_back();
      extend(pieces.back(), between(run[i - 1], run[i], done / length));
      drawing = !drawing;
      left = drawing ? dash : gap;
    }
    left -= length - done;
    if (drawing) extend(pieces.back(), run[i]);
  }
  return pieces;
}

}  // namespace

void flatten_whole(const Stroke& stroke, const Panel& panel, FlatRun& run) {
  const Camera& camera = panel.camera;
  const Veil veil = Veil::of(panel);
  const double lift = camera.convergence > 0 ? kLift : 0;
  const double step = 1 / std::max(static_cast<double>(stroke.points.size()) - 1, 1.0);
  run.resize(stroke.points.size());
  size_t kept = 0;
  double along = 0;
  for (const Vec3& point : stroke.points) {
    const Vec3 in_view = camera.view * point;
    const Vec3 seen = camera.project_view(in_view);
    run[kept] = {seen.head<2>(), seen.z() + lift,
                 in_view.z() >= veil.starts ? 1 : veil.opacity(in_view.z()), along};
    if (kept == 0 || (run[kept].pixel - run[kept - 1].pixel).squaredNorm() > 1e-4) ++kept;
    along += step;
  }
  run.resize(kept);
}

std::vector<FlatRun> flatten(const Stroke& stroke, const Panel& panel) {
  FlatRun run;
  flatten_whole(stroke, panel, run);
  if (run.empty()) return {};
  if (stroke.dash > 0) return dashes(run, stroke.dash, 0.6 * stroke.dash + stroke.width);
  std::vector<FlatRun> whole;
  whole.push_back(std::move(run));
  return whole;
}

}  // namespace halfturn
