#pragma once

#include <emscripten/val.h>

#include "draw/picture.hpp"

namespace halfturn {

/// Letters the picture's labels on a 2D canvas context whose units are CSS pixels. The browser's
/// own text is sharp at any size and in any script, and costs no font to download.
void draw_labels(const Picture& picture, emscripten::val context);

/// A hash of all that `draw_labels` uses.
uint32_t labels_key(const Picture& picture);

}  // namespace halfturn
