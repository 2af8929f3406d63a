#pragma once

#include "draw/occluders.hpp"
#include "draw/picture.hpp"
#include "draw/svg_writer.hpp"

// The two halves of a panel in SVG. Each cuts away what `occluders` hide, and adds its own.

namespace halfturn {

void write_solids(const Panel& panel, Color paper, Occluders& occluders, SvgWriter& svg);
void write_strokes(const Panel& panel, Color paper, Occluders& occluders, SvgWriter& svg);

}  // namespace halfturn
