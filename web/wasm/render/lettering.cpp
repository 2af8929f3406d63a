#include "render/lettering.hpp"

#include <string>
#include <utility>

#include "base/text.hpp"
#include "draw/labels.hpp"

namespace halfturn {

void draw_labels(const Picture& picture, emscripten::val context) {
  context.set("lineJoin", std::string("round"));
  context.set("lineWidth", 3);
  context.set("strokeStyle", css(picture.paper) + "cc");  // a halo, to stand clear of lines
  std::optional<Lettering> lettering;
  for (const Label& label : picture.labels) {
    if (std::exchange(lettering, label.lettering) != label.lettering) {
      const Font font = font_of(label.lettering);
      context.set("font", std::string(font.style) + " " + exact_text(font.weight) + " " +
                              exact_text(font.size) + "px " + std::string(font.family));
    }
    context.set("fillStyle", css(label.color));
    const auto [baseline, align] = origin_of(label);
    context.set("textAlign",
                std::string(std::array{"left", "center", "right"}[static_cast<size_t>(align)]));
    for (const char* paint : {"strokeText", "fillText"}) {
      context.call<void>(paint, label.text, baseline.x(), baseline.y(), label.box.width);
    }
  }
}

uint32_t labels_key(const Picture& picture) {
  uint32_t key = 0;
  const auto stir = [&key](double number) {
    key = 31 * key + static_cast<uint32_t>(std::lround(64 * number));
  };
  stir(picture.paper.g);
  for (const Label& label : picture.labels) {
    for (const char c : label.text + css(label.color)) stir(c);
    stir(label.box.x);
    stir(label.box.y);
  }
  return key;
}

}  // namespace halfturn
