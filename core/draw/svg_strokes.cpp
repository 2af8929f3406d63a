#include <algorithm>
#include <cmath>

#include "base/order.hpp"
#include "draw/flatten.hpp"
#include "draw/shading.hpp"
#include "draw/svg_layers.hpp"
#include "draw/wires.hpp"

namespace halfturn {
namespace {

Vec3 seen(const FlatPoint& p) { return {p.pixel.x(), p.pixel.y(), p.nearness}; }

/// Cuts a run wherever its look has changed enough to show, since a path has only one.
std::vector<FlatRun> even_pieces(const Stroke& stroke, const FlatRun& run) {
  std::vector<FlatRun> pieces{{run.front()}};
  for (size_t i = 1; i < run.size(); ++i) {
    const FlatPoint first = pieces.back().front();
    pieces.back().push_back(run[i]);
    const bool changed = std::abs(run[i].opacity - first.opacity) > 0.1 ||
                         (stroke.end_color && run[i].along - first.along > 0.05) ||
                         (stroke.tube && std::abs(run[i].nearness - first.nearness) > 0.12);
    if (changed && i + 1 < run.size()) pieces.push_back({run[i]});
  }
  return pieces;
}

struct Shown {
  std::string path;
  bool cut = false;
};

/// A line shows where its middle does.
Shown shown_part(const FlatRun& run, Occluders* occluders) {
  Shown shown;
  bool joined = false;
  for (size_t i = 0; i == 0 || i + 1 < run.size(); ++i) {
    const Vec3 a = seen(run[i]);
    const Vec3 b = seen(run[std::min(i + 1, run.size() - 1)]);
    std::vector<std::array<double, 2>> stretches{{0, 1}};
    if (occluders != nullptr) stretches = occluders->visible(a, b);
    for (const auto& [start, end] : stretches) {
      if (start > 0 || !joined)
        shown.path += "M" + SvgWriter::point((a + start * (b - a)).head<2>());
      shown.path += " " + SvgWriter::point((a + end * (b - a)).head<2>());
      shown.cut = shown.cut || start > 0 || end < 1;
    }
    joined = !stretches.empty() && stretches.back()[1] == 1;
  }
  return shown;
}

std::string line_paint(Color color, double width, bool round) {
  return SvgWriter::attribute("stroke", css(color)) + SvgWriter::attribute("stroke-width", width) +
         (color.a < 1 ? SvgWriter::attribute("opacity", color.a) : "") +
         (round ? "" : SvgWriter::attribute("stroke-linecap", "butt"));
}

Color color_of(const Stroke& stroke, const FlatRun& piece) {
  return stroke.color_at((piece.front().along + piece.back().along) / 2)
      .faded((piece.front().opacity + piece.back().opacity) / 2);
}

void write_line(const Stroke& stroke, const Panel& panel, Occluders* occluders, SvgWriter& svg) {
  for (const FlatRun& run : flatten(stroke, panel)) {
    const std::vector<FlatRun> pieces = even_pieces(stroke, run);
    for (const FlatRun& piece : pieces) {
      const Shown shown = shown_part(piece, occluders);
      if (shown.path.empty()) continue;
      // A round end would lap over what cuts it, or darken a translucent joint.
      const Color color = color_of(stroke, piece);
      const bool round = !shown.cut && (pieces.size() == 1 || color.a == 1);
      svg.path(line_paint(color, stroke.width, round), shown.path);
    }
  }
}

void occlude(const FlatRun& tube, double width, Occluders& occluders) {
  const Vec3 sunk(0, 0, 0.015);  // so that a tube does not hide its own next piece
  for (size_t i = 1; i < tube.size(); ++i) {
    const Vec3 a = seen(tube[i - 1]) - sunk;
    const Vec3 b = seen(tube[i]) - sunk;
    const Vec3 across = width / 2 * Vec3(a.y() - b.y(), b.x() - a.x(), 0).normalized();
    occluders.add(a - across, a + across, b + across);
    occluders.add(a - across, b + across, b - across);
  }
}

void write_tubes(const Panel& panel, Color paper, Occluders& occluders, SvgWriter& svg) {
  std::vector<std::pair<const Stroke*, FlatRun>> pieces;
  std::vector<double> nearness;
  std::vector<Stroke> strokes = panel.wires ? panel.wires->strokes : std::vector<Stroke>();
  for (const Stroke& stroke : panel.strokes) {
    if (stroke.tube) strokes.push_back(stroke);
  }
  for (const Stroke& stroke : strokes) {
    for (const FlatRun& run : flatten(stroke, panel)) {
      for (FlatRun& piece : even_pieces(stroke, run)) {
        nearness.push_back((piece.front().nearness + piece.back().nearness) / 2);
        pieces.emplace_back(&stroke, std::move(piece));
      }
    }
  }
  for (const size_t i : ascending(nearness)) {
    const auto& [stroke, piece] = pieces[i];
    const Shown shown = shown_part(piece, &occluders);
    const Color color = color_of(*stroke, piece);
    if (!shown.path.empty()) {
      svg.path(line_paint(wire(color, paper, 0.9, nearness[i]), stroke->width, piece.size() == 1),
               shown.path);
      svg.path(line_paint(wire(color, paper, 0.4, nearness[i]), 0.64 * stroke->width, !shown.cut),
               shown.path);
    }
    occlude(piece, stroke->width, occluders);
  }
}

}  // namespace

void write_strokes(const Panel& panel, Color paper, Occluders& occluders, SvgWriter& svg) {
  write_tubes(panel, paper, occluders, svg);
  for (const bool on_top : {false, true}) {
    for (const Stroke& stroke : panel.strokes) {
      if (stroke.tube || stroke.on_top != on_top) continue;
      write_line(stroke, panel, on_top ? nullptr : &occluders, svg);
    }
  }
}

}  // namespace halfturn
