#include "draw/occluders.hpp"

#include <algorithm>
#include <cmath>

namespace halfturn {
namespace {

constexpr size_t kCellsAcross = 48;
/// Nearer by less than this is level: vertices are stored as floats.
constexpr double kLevel = 1e-5;
/// In square pixels.
constexpr double kSpeck = 1e-3;

double side(const Vec4& plane, const Vec3& p) { return plane.head<3>().dot(p) + plane.w(); }

double area(const Facet& facet) {
  double twice = 0;
  for (size_t i = 2; i < facet.size(); ++i) {
    twice += (facet[i - 1] - facet[0]).cross(facet[i] - facet[0]).z();
  }
  return std::abs(twice) / 2;
}

/// Leaves in `facet` what is on the positive side of a plane, and returns the rest.
Facet cut_off(Facet& facet, const Vec4& plane) {
  Facet kept;
  Facet rest;
  for (size_t i = 0; i < facet.size(); ++i) {
    const Vec3& from = facet[i];
    const Vec3& to = facet[(i + 1) % facet.size()];
    const double here = side(plane, from);
    const double there = side(plane, to);
    (here > 0 ? kept : rest).push_back(from);
    if ((here > 0) == (there > 0)) continue;
    kept.emplace_back(from + here / (here - there) * (to - from));
    rest.push_back(kept.back());
  }
  facet = std::move(kept);
  return rest;
}

/// Appends the parts of a facet that are outside a shadow. One that it misses stays whole.
void subtract(Facet facet, const std::array<Vec4, 4>& planes, std::vector<Facet>& parts) {
  const auto excludes = [&](const Vec4& plane) {
    return std::all_of(facet.begin(), facet.end(),
                       [&](const Vec3& p) { return side(plane, p) <= 1e-9; });
  };
  if (std::none_of(planes.begin(), planes.end(), excludes)) {
    const size_t before = parts.size();
    Facet hidden = facet;
    for (const Vec4& plane : planes) {
      if (Facet rest = cut_off(hidden, plane); area(rest) > kSpeck)
        parts.push_back(std::move(rest));
    }
    if (area(hidden) > kSpeck) return;
    parts.resize(before);
  }
  parts.push_back(std::move(facet));
}

}  // namespace

Occluders::Occluders(const Rect& frame) : frame_(frame), cells_(kCellsAcross * kCellsAcross) {}

template <class Visit>
void Occluders::each_cell(const Vec3& least, const Vec3& most, Visit visit) {
  if (most.x() < frame_.x || least.x() > frame_.right()) return;
  if (most.y() < frame_.y || least.y() > frame_.bottom()) return;
  const auto index = [](double share) {
    return static_cast<size_t>(std::clamp(share, 0.0, 0.999) * kCellsAcross);
  };
  const auto column = [&](const Vec3& p) { return index((p.x() - frame_.x) / frame_.width); };
  const auto row = [&](const Vec3& p) { return index((p.y() - frame_.y) / frame_.height); };
  for (size_t y = row(least); y <= row(most); ++y) {
    for (size_t x = column(least); x <= column(most); ++x) visit(cells_[y * kCellsAcross + x]);
  }
}

void Occluders::add(const Vec3& a, const Vec3& b, const Vec3& c) {
  const Vec3 normal = (b - a).cross(c - a);
  if (!(std::abs(normal.z()) > kSpeck)) return;
  const double winding = normal.z() > 0 ? 1 : -1;
  const auto through = [](const Vec3& point, const Vec3& inward) {
    return Vec4(inward.x(), inward.y(), inward.z(), -inward.dot(point));
  };
  const auto edge = [&](const Vec3& from, const Vec3& to) {
    return through(from, winding * Vec3(from.y() - to.y(), to.x() - from.x(), 0));
  };
  const Vec4 behind = through(a - Vec3(0, 0, kLevel), -normal / normal.z());
  const auto index = static_cast<uint32_t>(shadows_.size());
  shadows_.push_back({{behind, edge(a, b), edge(b, c), edge(c, a)},
                      a.cwiseMin(b).cwiseMin(c),
                      a.cwiseMax(b).cwiseMax(c)});
  each_cell(shadows_.back().least, shadows_.back().most,
            [index](std::vector<uint32_t>& cell) { cell.push_back(index); });
}

const std::vector<const Occluders::Shadow*>& Occluders::near(const Vec3& least, const Vec3& most) {
  found_.clear();
  ++queries_;
  each_cell(least, most, [&](const std::vector<uint32_t>& cell) {
    for (const uint32_t index : cell) {
      Shadow& shadow = shadows_[index];
      if (std::exchange(shadow.last_query, queries_) == queries_) continue;
      if (shadow.most.z() <= least.z() + kLevel) continue;
      if (shadow.most.x() < least.x() || shadow.least.x() > most.x()) continue;
      if (shadow.most.y() < least.y() || shadow.least.y() > most.y()) continue;
      found_.push_back(&shadow);
    }
  });
  return found_;
}

std::vector<Facet> Occluders::visible(const Facet& facet) {
  Vec3 least = facet[0];
  Vec3 most = facet[0];
  for (const Vec3& corner : facet) {
    least = least.cwiseMin(corner);
    most = most.cwiseMax(corner);
  }
  std::vector<Facet> pieces{facet};
  std::vector<Facet> left;
  for (const Shadow* shadow : near(least, most)) {
    for (Facet& piece : pieces) subtract(std::move(piece), shadow->planes, left);
    pieces.swap(left);
    left.clear();
  }
  return pieces;
}

std::vector<std::array<double, 2>> Occluders::visible(const Vec3& a, const Vec3& b) {
  std::vector<std::array<double, 2>> stretches{{0, 1}};
  std::vector<std::array<double, 2>> left;
  for (const Shadow* shadow : near(a.cwiseMin(b), a.cwiseMax(b))) {
    double enters = 0;
    double leaves = 1;
    for (const Vec4& plane : shadow->planes) {
      const double from = side(plane, a);
      const double to = side(plane, b);
      if (from < 0 && to < 0) leaves = -1;
      if (from < 0 && to >= 0) enters = std::max(enters, from / (from - to));
      if (from >= 0 && to < 0) leaves = std::min(leaves, from / (from - to));
    }
    if (enters >= leaves) continue;
    for (const auto& [start, end] : stretches) {
      // Rounding must not leave a crumb between two triangles of one surface.
      if (start < enters - 1e-6) left.push_back({start, std::min(end, enters)});
      if (end > leaves + 1e-6) left.push_back({std::max(start, leaves), end});
    }
    stretches.swap(left);
    left.clear();
  }
  return stretches;
}

}  // namespace halfturn
