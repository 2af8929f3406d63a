#pragma once

#include "figure/parts.hpp"
#include "figure/readout.hpp"

namespace halfturn {

/// A reader's recording, played on the object beside a graph of its speed.
struct RecordingView {
  /// From 0 to 1.
  const Param<double>* time;
  /// How many keys to reduce it to.
  const Param<int>* keys;
  const Param<UnitQuat>* view;

  void draw(const Values& values, Stage& stage) const;
  Readouts read(const Values& values) const;
  /// None if there is no recording.
  std::vector<UnitQuat> reduced(const Values& values) const;
};

}  // namespace halfturn
