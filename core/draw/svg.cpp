#include "draw/svg.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "draw/flatten.hpp"
#include "draw/labels.hpp"
#include "draw/shading.hpp"

namespace halfturn {
namespace {

/// Path data, and the attributes that paint it.
struct Mark {
  double nearness;
  std::string paint;
  std::string path;
};

std::string escaped(std::string_view text) {
  std::string safe;
  for (const char c : text) {
    switch (c) {
      case '&': safe += "&amp;"; break;
      case '<': safe += "&lt;"; break;
      case '>': safe += "&gt;"; break;
      case '"': safe += "&quot;"; break;
      default: safe += c;
    }
  }
  return safe;
}

std::string attribute(std::string_view name, std::string_view value) {
  return " " + std::string(name) + "=\"" + escaped(value) + "\"";
}

std::string attribute(std::string_view name, double value) {
  return attribute(name, fixed_text(value, 2));
}

std::string point_text(const Vec2& p) { return fixed_text(p.x(), 1) + " " + fixed_text(p.y(), 1); }

/// A viewport that clips to `box` and keeps the picture's own coordinates.
std::string viewport(const Rect& box) {
  const std::string view = fixed_text(box.x, 2) + " " + fixed_text(box.y, 2) + " " +
                           fixed_text(box.width, 2) + " " + fixed_text(box.height, 2);
  return attribute("x", box.x) + attribute("y", box.y) + attribute("width", box.width) +
         attribute("height", box.height) + attribute("viewBox", view);
}

std::string fill_paint(Color color) {
  // An opaque face gets a hairline of its own colour, to hide the seams between faces.
  return attribute("fill", css(color)) +
         (color.a < 1 ? attribute("opacity", color.a) : attribute("stroke", css(color)));
}

void mark_solid(const Solid& solid, const Panel& panel, Color paper, std::vector<Mark>& marks) {
  const Mesh& mesh = *solid.mesh;
  const Mat3 normals = panel.camera.view * normal_map(solid.transform);
  const bool shaded = solid.finish == Finish::lit || solid.finish == Finish::ghost;
  const bool mirrored = solid.transform.determinant() < 0;
  const Veil veil = Veil::of(solid, panel);
  for (size_t i = 0; i < mesh.indices.size(); i += 3) {
    std::array<Vec3, 3> seen;
    Vec3 centre = Vec3::Zero();
    Vec3 normal = Vec3::Zero();
    Color color;
    for (size_t corner = 0; corner < 3; ++corner) {
      const Vertex& vertex = mesh.vertices[mesh.indices[i + corner]];
      const Vec3 point = solid.transform * to_vec(vertex.position) + solid.offset;
      seen[corner] = panel.camera.project(point);
      centre += point / 3;
      normal += normals * to_vec(vertex.normal);
      color = mix(color, vertex.color, 1 / static_cast<double>(corner + 1));
    }
    const bool clockwise = (seen[1] - seen[0]).cross(seen[2] - seen[0]).z() > 0;  // y is down
    const bool from_behind = shaded && clockwise != mirrored;
    if (from_behind && !solid.back) continue;
    color = color * (from_behind ? *solid.back : solid.tint);
    if (shaded) color = lit(color, (from_behind ? -1 : 1) * normal.normalized());
    color = mix(paper.faded(color.a), color, veil.opacity(panel.camera.view.row(2).dot(centre)));
    if (clockwise) std::swap(seen[1], seen[2]);  // one winding, so that merged faces do not cancel
    marks.push_back({(seen[0].z() + seen[1].z() + seen[2].z()) / 3, fill_paint(color),
                     "M" + point_text(seen[0].head<2>()) + " " + point_text(seen[1].head<2>()) +
                         " " + point_text(seen[2].head<2>()) + "z"});
  }
}

void mark_stroke(const Stroke& stroke, const Panel& panel, std::vector<Mark>& marks) {
  constexpr double kDepthOfPiece = 0.08;
  for (const FlatRun& run : flatten(stroke, panel)) {
    size_t start = 0;
    do {
      // A piece runs on while its depth and its opacity stay much the same.
      const FlatPoint& first = run[start];
      std::string path = "M" + point_text(first.pixel);
      double nearness = first.nearness;
      if (run.size() == 1) path += "h0";
      while (start + 1 < run.size()) {
        const FlatPoint& next = run[++start];
        path += " " + point_text(next.pixel);
        nearness = std::max(nearness, next.nearness);
        if (std::abs(next.opacity - first.opacity) > 0.1) break;
        if (!stroke.on_top && std::abs(next.nearness - first.nearness) > kDepthOfPiece) break;
      }
      const double opacity = stroke.color.a * (first.opacity + run[start].opacity) / 2;
      const bool whole = first.pixel == run.front().pixel && start + 1 == run.size();
      marks.push_back(
          {stroke.on_top ? kNearnessRange : nearness,
           attribute("stroke", css(stroke.color_at((first.along + run[start].along) / 2))) +
               attribute("stroke-width", stroke.width) + attribute("opacity", opacity) +
               (whole || opacity == 1 ? "" : attribute("stroke-linecap", "butt")),
           path});
    } while (start + 1 < run.size());
  }
}

void mark_ball(const Ball& ball, const Panel& panel, std::vector<Mark>& marks) {
  const Camera& camera = panel.camera;
  const double radius = camera.outline_radius(ball.radius);
  const std::string half = "a" + point_text({radius, radius}) + " 0 0 0 ";
  const Vec3 on_horizon =
      ball.radius * ball.radius * camera.convergence * camera.view.row(2).transpose();
  marks.push_back({camera.project(on_horizon).z(),
                   fill_paint(ball.opaque() ? lit(ball.color, {0, 0, 1}) : ball.color.faded(0.3)),
                   "M" + point_text(camera.centre - Vec2(radius, 0)) + half +
                       point_text({2 * radius, 0}) + half + point_text({-2 * radius, 0}) + "z"});
}

std::string panel_svg(const Panel& panel, Color paper) {
  std::vector<Mark> marks;
  if (panel.ball) mark_ball(*panel.ball, panel, marks);
  for (const Solid& solid : panel.solids) mark_solid(solid, panel, paper, marks);
  for (const Stroke& stroke : panel.strokes) mark_stroke(stroke, panel, marks);
  std::vector<std::pair<double, size_t>> order;
  order.reserve(marks.size());
  for (size_t i = 0; i < marks.size(); ++i) order.emplace_back(marks[i].nearness, i);
  std::sort(order.begin(), order.end());

  std::string svg = "<svg" + viewport(panel.frame) + ">\n";
  for (size_t i = 0; i < order.size();) {
    const std::string& paint = marks[order[i].second].paint;
    svg += "<path" + paint + " d=\"";
    while (i < order.size() && marks[order[i].second].paint == paint) {
      svg += marks[order[i++].second].path;
    }
    svg += "\"/>\n";
  }
  return svg + "</svg>\n";
}

std::string label_svg(const Label& label, Color paper) {
  const Font font = font_of(label.lettering);
  const auto [baseline, align] = origin_of(label);
  return "<text" + attribute("x", baseline.x()) + attribute("y", baseline.y()) +
         attribute("font-family", font.family) + attribute("font-size", font.size) +
         attribute("font-style", font.style) + attribute("font-weight", exact_text(font.weight)) +
         attribute("fill", css(label.color)) + attribute("stroke", css(paper)) +
         attribute("text-anchor",
                   std::array{"start", "middle", "end"}[static_cast<size_t>(align)]) +
         R"( stroke-width="3" stroke-opacity="0.8" paint-order="stroke">)" + escaped(label.text) +
         "</text>\n";
}

}  // namespace

std::string to_svg(const Picture& picture, std::string_view title) {
  std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg")" + viewport(picture.frame) +
                    R"( fill="none" stroke-width="0.6" stroke-linecap="round")" +
                    R"( stroke-linejoin="round"><title>)" + escaped(title) + "</title>\n" +
                    R"(<rect width="100%" height="100%")" + attribute("fill", css(picture.paper)) +
                    "/>\n";
  for (const Panel& panel : picture.panels) svg += panel_svg(panel, picture.paper);
  for (const Label& label : picture.labels) svg += label_svg(label, picture.paper);
  return svg + "</svg>\n";
}

}  // namespace halfturn
