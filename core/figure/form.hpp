#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "figure/values.hpp"

namespace halfturn {

/// A grid of text cells that together write one thing, such as a matrix.
struct Editor {
  std::string_view name;
  std::string label;
  int columns;
  /// The name of each cell.
  std::vector<std::string> heads;
  std::vector<std::string> cells;
};

struct Offer {
  std::string label;
  std::string state;
};

struct Verdict {
  bool accepted;
  /// What was wrong, or what was done to make it right.
  std::string note = {};
  /// For a refusal, what the reader may take in its place.
  std::vector<Offer> offers = {};
};

/// For a scene that is typed into as well as dragged.
struct Form {
  std::vector<Editor> (*editors)(const Values&);
  /// `cells` has as many entries as the editor has. For "paste", they are lines of any text.
  Verdict (*edit)(std::string_view editor, std::span<const std::string_view> cells, Values&);
  /// Text for the reader to copy.
  std::string (*output)(const Values&);
};

}  // namespace halfturn
