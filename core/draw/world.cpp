#include "draw/world.hpp"

#include <algorithm>

#include "draw/shapes.hpp"

namespace halfturn {
namespace {

/// Turns faces into one mesh in the lens's pixels.
class Painter {
 public:
  Painter(const Viewpoint& viewpoint, const WideLens& lens) : viewpoint_(viewpoint), lens_(lens) {}

  void paint(const Face& face, bool behind_all) {
    seen_.clear();
    for (const Corner& corner : face) {
      seen_.push_back(lens_.see(viewpoint_.view * (corner.point - viewpoint_.eye)));
    }
    // Zigzag across the face, which for a disc gives far fewer long edges than a fan.
    for (size_t low = 0, high = face.size() - 1; high - low > 1;) {
      const bool from_low = (high - low) % 2 == 1;
      const size_t next = from_low ? low + 1 : high - 1;
      paint_triangle(face, {low, next, high}, behind_all);
      (from_low ? low : high) = next;
    }
  }

  SharedMesh finish() { return share(std::move(mesh_)); }

 private:
  void paint_triangle(const Face& face, const std::array<size_t, 3>& at, bool behind_all) {
    pieces_.clear();
    const WideLens::Triangle whole{seen_[at[0]], seen_[at[1]], seen_[at[2]]};
    lens_.tessellate(whole, pieces_);
    const std::array colors{face[at[0]].color, face[at[1]].color, face[at[2]].color};
    const bool plain = colors[0] == colors[1] && colors[0] == colors[2];
    for (const WideLens::Triangle& piece : pieces_) {
      for (const WideLens::Seen& seen : piece) {
        const Vec3 position(seen.pixel.x(), seen.pixel.y(), behind_all ? 0 : 1 / seen.distance);
        const Color color = plain ? colors[0] : blend(whole, colors, seen.direction);
        mesh_.indices.push_back(mesh_.add_vertex(position, Vec3::UnitZ(), color));
      }
    }
  }

  /// The colour in a direction, by the volumes that it spans with each edge.
  static Color blend(const WideLens::Triangle& whole, const std::array<Color, 3>& colors,
                     const Vec3& direction) {
    Color color;
    double total = 1e-12;
    for (size_t i = 0; i < 3; ++i) {
      const double weight =
          std::abs(direction.dot(whole[(i + 1) % 3].direction.cross(whole[(i + 2) % 3].direction)));
      total += weight;
      color = mix(color, colors[i], weight / total);
    }
    return color;
  }

  const Viewpoint& viewpoint_;
  const WideLens& lens_;
  Mesh mesh_;
  std::vector<WideLens::Seen> seen_;
  std::vector<WideLens::Triangle> pieces_;
};

}  // namespace

void add_world(Panel& panel, const World& world, const Viewpoint& viewpoint, const WideLens& lens,
               Color light, const Stroke& line_style) {
  Painter painter(viewpoint, lens);
  for (const Face& face : world.backdrop) painter.paint(face, true);
  for (const Face& face : world.faces) {
    const Vec3 outward = (face[1].point - face[0].point).cross(face[2].point - face[0].point);
    if (outward.dot(viewpoint.eye - face[0].point) > 0) painter.paint(face, false);
  }
  panel.solids.push_back({.mesh = painter.finish(), .tint = light, .finish = Finish::flat});

  for (std::vector<Vec3> line : world.lines) {
    for (Vec3& point : line) point = viewpoint.view * (point - viewpoint.eye);
    for (const auto& run : lens.trace(line)) {
      Stroke& stroke = panel.strokes.emplace_back(line_style);
      for (const auto& seen : run) stroke.points.emplace_back(seen.pixel.x(), seen.pixel.y(), 0);
    }
  }
}

void add_photo(Panel& panel, std::shared_ptr<const Photo> photo, const Mat3& view,
               const WideLens& lens, double radius) {
  constexpr uint32_t kRings = 48;
  constexpr uint32_t kSpokes = 160;
  std::vector<Vec3> spokes;
  for (uint32_t spoke = 0; spoke < kSpokes; ++spoke)
    spokes.push_back(UnitVec3::at(0, 2 * kPi * spoke / kSpokes));
  Mesh mesh;
  for (uint32_t ring = 0; ring <= kRings; ++ring) {
    const double out = radius * ring / kRings;
    const Vec3 along_x = lens.direction_at({out, 0});
    for (uint32_t spoke = 0; spoke < kSpokes; ++spoke) {
      const Vec3 seen = along_x.x() * spokes[spoke] + Vec3(0, 0, along_x.z());
      const uint32_t at = mesh.add_vertex(out * spokes[spoke], view.transpose() * seen, kWhite);
      if (ring == 0) continue;
      const uint32_t next = ring * kSpokes + (spoke + 1) % kSpokes;
      mesh.add_triangle(at - kSpokes, at, next);
      mesh.add_triangle(at - kSpokes, next, next - kSpokes);
    }
  }
  panel.solids.push_back(
      {.mesh = share(std::move(mesh)), .finish = Finish::flat, .photo = std::move(photo)});
}

Panel& add_porthole(Picture& picture, const Vec2& centre, double radius) {
  return picture.panels.emplace_back(Panel{Rect::around(centre, 2 * radius + 6, 2 * radius + 6),
                                           {Mat3::Identity(), 0, centre, 1}});
}

void close_porthole(Panel& panel, const Palette& palette, double radius, Ink ink, double width) {
  const double mask = radius / 2 + 8;  // a wide ring of paper
  panel.strokes.push_back(
      {circle(Vec2::Zero(), radius + mask / 2), palette[Ink::paper], mask, 0, true});
  panel.strokes.push_back({circle(Vec2::Zero(), radius), palette[ink], width, 0, true});
}

}  // namespace halfturn
