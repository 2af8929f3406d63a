#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "draw/color.hpp"

namespace halfturn {

/// What a colour means. The same ink marks a quantity in the figure, its formula and its readout.
enum class Ink {
  paper,
  text,
  muted,   // captions, axes, construction lines
  rule,    // grids and frames
  glass,   // the ball
  first,   // the first vector of a pair, or the first of two things compared
  second,  // the second
  target,  // where something is to go
  axis,    // the axis of a rotation, and its angle
};

inline constexpr std::array<std::string_view, 9> kInkNames{
    "paper", "text", "muted", "rule", "glass", "first", "second", "target", "axis"};

/// The hues are Okabe and Ito's, which readers with any common colour blindness can tell apart,
/// darkened or lightened until they are legible as text on the paper.
struct Palette {
  bool dark = false;
  /// A reader's forced colours. They replace the paper and the greys; the hues carry meaning.
  struct Forced {
    Color paper;
    Color text;
    bool operator==(const Forced&) const = default;
  };
  std::optional<Forced> forced = std::nullopt;

  bool operator==(const Palette&) const = default;
  Color operator[](Ink ink) const;
};

}  // namespace halfturn
