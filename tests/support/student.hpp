#pragma once

#include <string_view>

#include "figure/figure.hpp"

namespace halfturn {

/// Drives a figure as a reader would, and reads what it shows.
class Student {
 public:
  explicit Student(std::string_view scene, std::string_view state = "");

  Figure figure;
  /// The clock that pointer events carry, in seconds.
  double now = 0;

  void set(std::string_view state);
  /// The middle of a handle.
  Vec2 handle(std::string_view id);
  /// Presses, moves in small steps, pauses and lets go.
  void drag(const Vec2& from, const Vec2& to);
  void drag_handle(std::string_view id, const Vec2& by) { drag(handle(id), handle(id) + by); }
  /// Runs whatever is moving to its end.
  void wait();

  Numbers value(std::string_view name) const;
  double number(std::string_view name) const { return value(name)[0]; }
  UnitQuat rotation(std::string_view name) const;
  Numbers readout(std::string_view name) const;
  Vec3 vector_readout(std::string_view name) const { return Vec3(readout(name).data()); }
  UnitQuat quaternion_readout(std::string_view name) const;
  bool solved() const { return figure.scene().solved(figure.values()); }
  /// Whether these words are lettered in the picture, on one line or over several.
  bool sees(std::string_view words);
};

}  // namespace halfturn
