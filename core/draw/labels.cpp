#include "draw/labels.hpp"

#include <algorithm>
#include <cmath>

namespace halfturn {
namespace {

constexpr double kEdge = 3;  // pixels kept clear inside the picture's frame

/// In ems, by the first byte of the character.
double advance(char byte) {
  const auto among = [byte](std::string_view set) {
    return set.find(byte) != std::string_view::npos;
  };
  if ((byte & 0xC0) == 0x80) return 0;
  if (among(" .,:;'()ijlftrI")) return 0.34;
  if (among("mwMW")) return 0.88;
  return byte >= 'A' && byte <= 'Z' ? 0.7 : 0.6;
}

/// The box that just clears `gap` pixels from the anchor in the direction `side`, kept in `frame`.
Rect box_towards(const Label& label, const Vec2& side, double gap, const Rect& frame) {
  const double width = std::min(text_width(label.text, label.lettering), frame.width);
  const double height = 1.15 * font_of(label.lettering).size;
  const Vec2 push = (1.6 * side).cwiseMax(-1).cwiseMin(1);
  const Vec2 centre = label.anchor + gap * side + Vec2(push.x() * width, push.y() * height) / 2;
  Rect box = Rect::around(centre, width, height);
  box.x = std::max(std::min(box.x, frame.right() - width), frame.x);
  box.y = std::max(std::min(box.y, frame.bottom() - height), frame.y);
  return box;
}

bool clear_of(const Rect& box, const std::vector<Rect>& others) {
  return std::none_of(others.begin(), others.end(),
                      [&](const Rect& other) { return box.overlap(other) > 0; });
}

/// Tries the wanted side, then further and further round the anchor, then further out.
std::optional<Rect> free_box(const Label& label, const Rect& frame,
                             const std::vector<Rect>& taken) {
  const Rect wanted = box_towards(label, label.side.normalized(), label.gap, frame);
  if (clear_of(wanted, taken)) return wanted;
  if (label.optional) return std::nullopt;
  const double bearing = std::atan2(label.side.y(), label.side.x());
  for (const double further : {0, 10, 22}) {
    for (const double eighths : {0, 1, -1, 2, -2, 3, -3, 4}) {
      const double angle = bearing + eighths * kPi / 4;
      const Vec2 side(std::cos(angle), std::sin(angle));
      const Rect box = box_towards(label, side, label.gap + further, frame);
      if (clear_of(box, taken)) return box;
    }
  }
  return std::nullopt;
}

}  // namespace

Font font_of(Lettering lettering) {
  constexpr std::string_view kSerif = "'STIX Two Text', STIX, Cambria, 'Times New Roman', serif";
  constexpr std::string_view kSans = "system-ui, 'Segoe UI', Roboto, sans-serif";
  switch (lettering) {
    case Lettering::symbol: return {20, 400, "italic", kSerif};
    case Lettering::title: return {13, 600, "normal", kSans};
    case Lettering::tick: return {11, 400, "normal", kSans};
    default: return {13, 400, "normal", kSans};
  }
}

TextOrigin origin_of(const Label& label) {
  const Rect& box = label.box;
  const double baseline = box.centre().y() + 0.32 * font_of(label.lettering).size;
  if (label.anchor.x() <= box.x + 1) return {{box.x, baseline}, TextOrigin::Align::start};
  if (label.anchor.x() >= box.right() - 1) return {{box.right(), baseline}, TextOrigin::Align::end};
  return {{box.centre().x(), baseline}, TextOrigin::Align::middle};
}

double text_width(std::string_view text, Lettering lettering) {
  double ems = 0;
  for (const char byte : text) ems += advance(byte);
  return ems * font_of(lettering).size * (lettering == Lettering::title ? 1.04 : 1);
}

void place_labels(Picture& picture, const std::vector<Rect>& obstacles) {
  const Rect frame = picture.frame.inset(kEdge);
  std::vector<Label> placed;
  std::vector<Rect> lettered;
  std::vector<Rect> taken = obstacles;
  for (const bool optional : {false, true}) {
    for (Label& label : picture.labels) {
      if (label.optional != optional || !picture.frame.contains(label.anchor)) continue;
      auto box = free_box(label, frame, taken);
      if (!box && !label.optional) box = free_box(label, frame, lettered);
      if (!box || box->height > frame.height) continue;
      label.box = *box;
      lettered.push_back(*box);
      taken.push_back(*box);
      placed.push_back(label);
    }
  }
  picture.labels = std::move(placed);
}

}  // namespace halfturn
