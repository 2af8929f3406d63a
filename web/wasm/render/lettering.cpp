#include "render/lettering.hpp"

#include <string>

#include "base/text.hpp"
#include "draw/labels.hpp"

namespace halfturn {

void draw_labels(const Picture& picture, emscripten::val context) {
  context.set("lineJoin", std::string("round"));
  context.set("lineWidth", 3);
  context.set("strokeStyle", css(picture.paper) + "cc");  // a halo, to stand clear of lines
  for (const Label& label : picture.labels) {
    const Font font = font_of(label.lettering);
    context.set("font", std::string(font.style) + " " + exact_text(font.weight) + " " +
                            exact_text(font.size) + "px " + std::string(font.family));
    context.set("fillStyle", css(label.color));
    const auto [baseline, align] = origin_of(label);
    context.set("textAlign",
                std::string(std::array{"left", "center", "right"}[static_cast<size_t>(align)]));
    for (const char* paint : {"strokeText", "fillText"}) {
      context.call<void>(paint, label.text, baseline.x(), baseline.y(), label.box.width);
    }
  }
}

}  // namespace halfturn
