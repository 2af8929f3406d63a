#pragma once

#include <string>

#include "figure/drags.hpp"
#include "figure/stage.hpp"

namespace halfturn {

/// A dial that fills a square of a flat panel, and shows `angle` anticlockwise from its top.
/// `turn` is given each small change as a finger goes round it.
void add_dial(Stage& stage, Panel& panel, const Rect& square, const std::string& name, double angle,
              const SetNumber& turn);

}  // namespace halfturn
