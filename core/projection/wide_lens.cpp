#include "projection/wide_lens.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace halfturn {
namespace {

/// Pixels that the middle of a piece may lie from its chord: half of what a reader may see, since
/// the middle is not always the worst place.
constexpr double kTolerance = 0.25;
/// No piece spans more radians than this. So one that touches the field stays well away from the
/// point behind the eye, whose image is a whole circle; and depth is near linear across it.
constexpr double kWidestPiece = 0.17;
/// A piece bulges by about its pixels times its radians, over 8. Below this that cannot show.
constexpr double kSurelyStraight = 0.25;
constexpr int kMostCuts = 24;  // reached only by a face that passes through the eye
constexpr int kTableSteps = 1024;

double chord(const WideLens::Seen& a, const WideLens::Seen& b) {
  return (a.direction - b.direction).norm();
}

}  // namespace

WideLens::WideLens(Profile profile, double limit, double radius)
    : profile_(std::move(profile)),
      limit_(limit),
      rim_(2 * std::sin(limit / 2)),
      scale_(radius / profile_(limit).radius) {
  for (int step = 0; step <= kTableSteps; ++step) {
    radii_.push_back(scale_ * profile_(2 * std::asin(rim_ * step / kTableSteps / 2)).radius);
  }
}

WideLens::Seen WideLens::see(const Vec3& point) const {
  const double distance = std::max(point.norm(), 1e-9);
  const Vec3 direction = point * (1 / distance);
  const double off_axis = (direction + Vec3::UnitZ()).norm();
  // Past the rim this goes straight on, where r itself may have a pole.
  const double place = off_axis * kTableSteps / rim_;
  const int step = std::min(static_cast<int>(place), kTableSteps - 1);
  const double* between = &radii_[static_cast<size_t>(step)];
  const double radius = between[0] + (place - step) * (between[1] - between[0]);
  const double across = direction.head<2>().norm();
  return {direction, distance, off_axis,
          across > 0 ? Vec2(radius / across * direction.head<2>()) : Vec2(radius, 0)};
}

Vec3 WideLens::direction_at(const Vec2& pixel) const {
  const double radius = pixel.norm() / scale_;
  double low = 0;
  double high = limit_;
  for (int step = 0; step < 48; ++step) {
    const double middle = (low + high) / 2;
    (profile_(middle).radius < radius ? low : high) = middle;
  }
  const Vec2 across = std::sin(low) * pixel.normalized();
  return {across.x(), across.y(), -std::cos(low)};
}

std::optional<WideLens::Seen> WideLens::cut(const Seen& a, const Seen& b) const {
  const Vec2 span = b.pixel - a.pixel;
  const double apart = chord(a, b);
  const double length = span.norm();
  const bool wide = apart > kWidestPiece;
  if (!wide && length * apart < kSurelyStraight) return std::nullopt;
  // The point of the edge that halves the angle at the eye.
  const double weight = a.distance * b.distance / (a.distance + b.distance);
  const Seen middle = see(weight * (a.direction + b.direction));
  if (wide) return middle;
  const Vec2 offset = middle.pixel - (a.pixel + b.pixel) / 2;
  const double bulge = std::abs(span.x() * offset.y() - span.y() * offset.x()) / length;
  if (bulge > kTolerance) return middle;
  return std::nullopt;
}

bool WideLens::out_of_field(const Seen& a, const Seen& b, const Seen& c) const {
  const double nearest = std::min({a.off_axis, b.off_axis, c.off_axis});
  if (nearest <= rim_) return false;
  // With chords under 1, no point of the piece is as far as 0.7 of the longest from every corner.
  const double longest = std::max({chord(a, b), chord(b, c), chord(c, a)});
  return longest < 1 && nearest - 0.7 * longest > rim_;
}

void WideLens::trace_edge(const Seen& a, const Seen& b,
                          std::vector<std::vector<Seen>>& runs) const {
  if ((a.direction + b.direction).norm() < 1e-9) return;  // through the eye, so seen as a point
  std::vector<Seen> ends{b};
  Seen start = a;
  while (!ends.empty()) {
    const Seen end = ends.back();
    const bool outside = out_of_field(start, end, end);
    const auto middle = outside || ends.size() > kMostCuts ? std::nullopt : cut(start, end);
    if (middle) {
      ends.push_back(*middle);
      continue;
    }
    if (!outside && chord(start, end) <= kWidestPiece) {
      if (runs.empty() || runs.back().back().pixel != start.pixel) runs.push_back({start});
      runs.back().push_back(end);
    }
    start = end;
    ends.pop_back();
  }
}

std::vector<std::vector<WideLens::Seen>> WideLens::trace(std::span<const Vec3> polyline) const {
  std::vector<std::vector<Seen>> runs;
  std::optional<Seen> previous;
  for (const Vec3& point : polyline) {
    const Seen seen = see(point);
    if (previous) trace_edge(*previous, seen, runs);
    previous = seen;
  }
  return runs;
}

void WideLens::tessellate(const Triangle& triangle, std::vector<Triangle>& pieces) const {
  // A face seen exactly edge on covers nothing, and may pass through the eye.
  const auto& [a, b, c] = triangle;
  if (std::abs(a.direction.dot(b.direction.cross(c.direction))) < 1e-12) return;
  tessellate(triangle, pieces, kMostCuts);
}

void WideLens::tessellate(const Triangle& triangle, std::vector<Triangle>& pieces,
                          int depth) const {
  if (depth == 0 || out_of_field(triangle[0], triangle[1], triangle[2])) return;
  // Try the longest edge first, which keeps the pieces from growing thin.
  std::array<std::pair<double, size_t>, 3> edges{};
  for (size_t i = 0; i < 3; ++i) {
    edges[i] = {(triangle[i].direction - triangle[(i + 1) % 3].direction).squaredNorm(), i};
  }
  std::iter_swap(edges.begin(), std::max_element(edges.begin(), edges.end()));
  for (const auto& [length, i] : edges) {
    const Seen& a = triangle[i];
    const Seen& b = triangle[(i + 1) % 3];
    const Seen& opposite = triangle[(i + 2) % 3];
    if (const auto middle = cut(a, b)) {
      tessellate({a, *middle, opposite}, pieces, depth - 1);
      tessellate({*middle, b, opposite}, pieces, depth - 1);
      return;
    }
  }
  pieces.push_back(triangle);
}

}  // namespace halfturn
