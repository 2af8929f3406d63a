#pragma once

#include <cstdint>
#include <string>

namespace halfturn {

/// sRGB with straight alpha, each from 0 to 1.
struct Color {
  float r = 0;
  float g = 0;
  float b = 0;
  float a = 1;

  static constexpr Color hex(uint32_t rgb) {
    const auto channel = [rgb](unsigned shift) { return static_cast<float>(rgb >> shift & 255U); };
    return {channel(16) / 255, channel(8) / 255, channel(0) / 255};
  }
  constexpr Color faded(double opacity) const { return {r, g, b, a * static_cast<float>(opacity)}; }
  bool operator==(const Color&) const = default;
};

inline constexpr Color kWhite = Color::hex(0xffffff);

/// `from` at 0 and `to` at 1.
Color mix(Color from, Color to, double amount);

/// Channel by channel, as a light colours a surface.
Color operator*(Color a, Color b);

/// "#rrggbb", without the alpha.
std::string css(Color color);

}  // namespace halfturn
