#pragma once

#include <string>
#include <string_view>

#include "draw/rect.hpp"

namespace halfturn {

/// SVG's syntax. Text given to `attribute` or `text` stays text.
class SvgWriter {
 public:
  static std::string attribute(std::string_view name, std::string_view value);
  static std::string attribute(std::string_view name, double value);
  static std::string point(const Vec2& p);
  /// The attributes of a viewport that clips to `box` and keeps the picture's own coordinates.
  static std::string viewport(const Rect& box);

  void markup(std::string_view markup);
  void text(std::string_view text);
  /// Paths that follow each other with the same paint become one element.
  void path(const std::string& paint, std::string_view data);

  std::string finish();

 private:
  std::string svg_;
  std::string open_paint_;
};

}  // namespace halfturn
