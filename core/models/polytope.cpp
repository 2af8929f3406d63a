#include "models/polytope.hpp"

#include <algorithm>
#include <cmath>

#include "base/order.hpp"

namespace halfturn {
namespace {

constexpr double kEye = 2.3;

std::vector<VecN> cube_vertices(int n) {
  std::vector<VecN> vertices;
  for (unsigned signs = 0; signs < 1U << n; ++signs) {
    VecN& vertex = vertices.emplace_back(n);
    for (int axis = 0; axis < n; ++axis)
      vertex[axis] = ((signs >> axis & 1U) != 0 ? 1 : -1) / std::sqrt(n);
  }
  return vertices;
}

std::vector<VecN> cross_vertices(int n) {
  std::vector<VecN> vertices;
  for (int axis = 0; axis < n; ++axis) {
    for (const double sign : {1, -1}) vertices.emplace_back(sign * VecN::Unit(n, axis));
  }
  return vertices;
}

/// The axes, and one more point on the diagonal at the same distance from each, moved to the
/// centre.
std::vector<VecN> simplex_vertices(int n) {
  const double last = (1 - std::sqrt(n + 1)) / n;
  const VecN centre = VecN::Constant(n, (1 + last) / (n + 1));
  std::vector<VecN> vertices{(VecN::Constant(n, last) - centre).normalized()};
  for (int axis = 0; axis < n; ++axis)
    vertices.push_back((VecN::Unit(n, axis) - centre).normalized());
  return vertices;
}

std::vector<VecN> cell24_vertices() {
  std::vector<VecN> vertices;
  for (const auto& [i, j] : coordinate_planes(4)) {
    for (const int signs : {0, 1, 2, 3}) {
      vertices.push_back(
          ((signs % 2 == 0 ? 1 : -1) * VecN::Unit(4, i) + (signs < 2 ? 1 : -1) * VecN::Unit(4, j))
              .normalized());
    }
  }
  return vertices;
}

/// The vertices of the dual.
std::vector<VecN> cell_normals(PolytopeKind kind) {
  if (kind == PolytopeKind::simplex) {
    std::vector<VecN> normals = simplex_vertices(4);
    for (VecN& normal : normals) normal = -normal;
    return normals;
  }
  std::vector<VecN> normals = kind == PolytopeKind::cube ? cross_vertices(4) : cube_vertices(4);
  if (kind == PolytopeKind::cell24) {
    for (const VecN& axis : cross_vertices(4)) normals.push_back(axis);
  }
  return normals;
}

/// A convex face, from its corners in any order, turned to look away from `inside`.
void add_face(Mesh& mesh, const std::vector<Vec3>& corners, const Vec3& inside, Color color) {
  Vec3 middle = Vec3::Zero();
  for (const Vec3& corner : corners) middle += corner / static_cast<double>(corners.size());
  Vec3 outward = (corners[1] - corners[0]).cross(corners[2] - corners[0]).normalized();
  if (outward.dot(middle - inside) < 0) outward = -outward;
  const Vec3 first = corners[0] - middle;
  std::vector<double> angles;
  for (const Vec3& corner : corners) {
    const Vec3 spoke = corner - middle;
    angles.push_back(std::atan2(outward.dot(first.cross(spoke)), first.dot(spoke)));
  }
  std::vector<Vec3> polygon;
  polygon.reserve(corners.size());
  for (const size_t i : ascending(angles)) polygon.push_back(corners[i]);
  mesh.add_polygon(polygon, color);
}

}  // namespace

Polytope make_polytope(PolytopeKind kind, int n) {
  Polytope polytope;
  switch (kind) {
    case PolytopeKind::cube: polytope.vertices = cube_vertices(n); break;
    case PolytopeKind::simplex: polytope.vertices = simplex_vertices(n); break;
    case PolytopeKind::cross: polytope.vertices = cross_vertices(n); break;
    case PolytopeKind::cell24: polytope.vertices = cell24_vertices();
  }
  const std::vector<VecN>& vertices = polytope.vertices;
  if (vertices[0].size() == 4) polytope.cell_normals = cell_normals(kind);
  // Edges join the vertices that are nearest together.
  double nearest = -1;
  for (size_t i = 1; i < vertices.size(); ++i)
    nearest = std::max(nearest, vertices[0].dot(vertices[i]));
  for (size_t i = 0; i < vertices.size(); ++i) {
    for (size_t j = 0; j < i; ++j) {
      if (vertices[i].dot(vertices[j]) > nearest - 1e-9) polytope.edges.emplace_back(j, i);
    }
  }
  return polytope;
}

Vec3 shadow_of(const VecN& point) {
  // One perspective after another comes to this. The eyes stand back as there are more of them, so
  // that the shadow keeps its size.
  const auto hidden = std::max<Eigen::Index>(point.size() - 3, 0);
  const double magnification =
      hidden == 0 ? 1 : 1 / (1 - point.tail(hidden).sum() / (kEye * std::sqrt(hidden)));
  return magnification * Vec3(point[0], point[1], point.size() > 2 ? point[2] : 0);
}

void draw_edges(const Polytope& polytope, const MatN& frame, int cue, double width,
                const Palette& palette, Panel& panel) {
  std::vector<Vec3> shadows;
  std::vector<double> depths;
  double deepest = 0.3;
  for (const VecN& vertex : polytope.vertices) {
    const VecN turned = frame.lazyProduct(vertex);
    shadows.push_back(shadow_of(turned));
    depths.push_back(turned[cue]);
    deepest = std::max(deepest, std::abs(turned[cue]));
  }
  const auto wire = [&](std::vector<Vec3> points, size_t from, size_t to, double thickness) {
    const auto color = [&](size_t vertex) {
      return mix(palette[Ink::first], palette[Ink::second],
                 smoothstep(-0.8, 0.8, depths[vertex] / deepest));
    };
    const double nearness = (depths[from] + depths[to]) / (2 * deepest);
    panel.strokes.push_back({.points = std::move(points),
                             .color = color(from),
                             .width = thickness * (1 + 0.35 * nearness),
                             .tube = true,
                             .end_color = color(to)});
  };
  for (const auto& [a, b] : polytope.edges) wire({shadows[a], shadows[b]}, a, b, width);
  // Each vertex comes a little towards the eye, to cover the ends of its edges.
  const Vec3 towards_eye = panel.camera.view.row(2);
  for (size_t i = 0; i < shadows.size(); ++i) {
    wire({shadows[i] + 0.04 * (towards_eye - panel.camera.convergence * shadows[i])}, i, i,
         2.2 * width);
  }
}

void draw_cells(const Polytope& polytope, const MatN& frame, const VecN& light, Panel& panel) {
  constexpr double kShrink = 0.62;
  double inradius = 0;
  for (const VecN& vertex : polytope.vertices)
    inradius = std::max(inradius, vertex.dot(polytope.cell_normals[0]));
  const auto on_cell = [&](const VecN& vertex, const VecN& normal) {
    return vertex.dot(normal) > inradius - 1e-9;
  };
  Mesh mesh;
  for (const VecN& normal : polytope.cell_normals) {
    const VecN facing = frame.lazyProduct(normal);
    if (kEye * facing[3] <= inradius) continue;
    const Vec3 centre = shadow_of(inradius * facing);
    const Color color =
        mix(Color::hex(0x3b4468), Color::hex(0xffd970), std::max(facing.dot(light), 0.0));
    for (const VecN& neighbour : polytope.cell_normals) {  // a face is what two cells share
      std::vector<Vec3> corners;
      for (const VecN& vertex : polytope.vertices) {
        if (&neighbour == &normal || !on_cell(vertex, normal) || !on_cell(vertex, neighbour))
          continue;
        corners.emplace_back(centre + kShrink * (shadow_of(frame.lazyProduct(vertex)) - centre));
      }
      if (corners.size() > 2) add_face(mesh, corners, centre, color);
    }
  }
  panel.solids.push_back({share(std::move(mesh))});
}

}  // namespace halfturn
