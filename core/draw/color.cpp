#include "draw/color.hpp"

#include <algorithm>

namespace halfturn {

Color mix(Color from, Color to, double amount) {
  const auto between = [t = static_cast<float>(amount)](float a, float b) {
    return a + t * (b - a);
  };
  return {between(from.r, to.r), between(from.g, to.g), between(from.b, to.b),
          between(from.a, to.a)};
}

Color operator*(Color a, Color b) { return {a.r * b.r, a.g * b.g, a.b * b.b, a.a * b.a}; }

std::string css(Color color) {
  std::string text = "#";
  for (const float channel : {color.r, color.g, color.b}) {
    const auto level = static_cast<unsigned>(std::min(std::max(channel, 0.0F) * 256, 255.0F));
    for (const unsigned digit : {level / 16, level % 16}) text += "0123456789abcdef"[digit];
  }
  return text;
}

}  // namespace halfturn
