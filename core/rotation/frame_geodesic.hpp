#pragma once

#include <functional>
#include <vector>

#include "rotation/frames.hpp"

namespace halfturn {

/// The shortest way from one frame to another, which Hanson left open beyond four dimensions.
/// The real Schur form splits aᵀb into turns in perpendicular planes, and each goes at a steady
/// rate. Half-turns have many shortest ways, of which this is one.
class FrameGeodesic {
 public:
  FrameGeodesic(const MatN& a, const MatN& b);

  MatN at(double t) const;
  /// One for each plane, largest first, from 0 to π.
  std::vector<double> angles() const;
  /// The root of the sum of their squares.
  double length() const;

 private:
  struct Turn {
    int i;
    int j;
    double angle;
  };

  MatN start_;
  MatN end_;
  MatN basis_;
  std::vector<Turn> turns_;
};

/// The length of a path of frames from t = 0 to 1, in the same measure.
double path_length(const std::function<MatN(double t)>& path);

}  // namespace halfturn
