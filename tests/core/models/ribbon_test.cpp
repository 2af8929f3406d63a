#include <catch2/catch.hpp>

#include "models/ribbon.hpp"
#include "rotation/belt.hpp"
#include "support/rotations.hpp"

namespace halfturn {
namespace {

std::vector<RotationPath> moments() {
  std::vector<RotationPath> paths;
  for (const double time : {0.2, 0.5, 0.8}) {
    paths.emplace_back([=](double along) { return spinning_belt(4 * kPi * time, along); });
    for (const double turns : {1, 2, 4}) {
      paths.emplace_back([=](double along) { return to_quat(belt_pair(turns, time, along)); });
    }
  }
  return paths;
}

/// A triangle of a drawn belt, and the radii between which it lies.
struct Facet {
  Vec3 centre;
  double reach;
  size_t belt;
  double inner;
  double outer;
};

std::vector<Facet> facets_by_radius(const Mesh& mesh, size_t belts) {
  std::vector<Facet> facets;
  for (size_t i = 0; i < mesh.indices.size(); i += 3) {
    const size_t belt = i * belts / mesh.indices.size();
    const auto corner = [&](size_t k) {
      return to_vec(mesh.vertices[mesh.indices[i + k]].position);
    };
    Facet facet{(corner(0) + corner(1) + corner(2)) / 3, 0, belt, 2, 0};
    for (size_t k = 0; k < 3; ++k) {
      facet.reach = std::max(facet.reach, (corner(k) - facet.centre).norm());
      // A flat facet sags inside the spheres of its corners, by less than this.
      facet.inner = std::min(facet.inner, corner(k).norm() - 0.005);
      facet.outer = std::max(facet.outer, corner(k).norm());
    }
    facets.push_back(facet);
  }
  std::sort(facets.begin(), facets.end(),
            [](const Facet& a, const Facet& b) { return a.inner < b.inner; });
  return facets;
}

/// The least gap between balls that hold facets of different belts at overlapping radii.
double closest_approach(const Mesh& mesh, size_t belts) {
  const std::vector<Facet> facets = facets_by_radius(mesh, belts);
  double closest = HUGE_VAL;
  for (size_t i = 0; i < facets.size(); ++i) {
    const Facet& a = facets[i];
    for (size_t j = i + 1; j < facets.size() && facets[j].inner <= a.outer; ++j) {
      const Facet& b = facets[j];
      if (a.belt != b.belt)
        closest = std::min(closest, (a.centre - b.centre).norm() - a.reach - b.reach);
    }
  }
  return closest;
}

TEST_CASE("no two of six belts meet") {
  for (const RotationPath& path : moments())
    CHECK(closest_approach(*ribbons(path, kMostBelts).mesh, kMostBelts) > 0.05);
  // The two halves of one belt do meet.
  CHECK(closest_approach(*ribbons(moments()[0], 1).mesh, 2) < 0);
}

TEST_CASE("a belt cannot meet itself: each line across it keeps to a sphere of its own") {
  for (const RotationPath& path : moments()) {
    const Ribbons belt = ribbons(path, 1);
    const std::vector<Vec3>& left = belt.edges[0];
    const std::vector<Vec3>& right = belt.edges[1];
    for (size_t row = 1; row < left.size(); row += 7) {
      CHECK(left[row].norm() > left[row - 1].norm());
      CHECK(right[row].norm() == Approx(left[row].norm()));
      CHECK((right[row] - left[row]).norm() == Approx(2 * kBeltHalfWidth));
    }
  }
}

TEST_CASE("each belt is fixed to its wall and to the object") {
  const RotationPath still = [](double) { return UnitQuat(); };
  for (const RotationPath& path : moments()) {
    for (int belt = 0; belt < kMostBelts; ++belt) {
      CHECK(gap(belt_point(path, belt, 1, 1), belt_point(still, belt, 1, 1)) < 1e-12);
      CHECK(gap(belt_point(path, belt, 0, 1), rotate(path(1), belt_point(still, belt, 0, 1))) <
            1e-12);
    }
  }
}

}  // namespace
}  // namespace halfturn
