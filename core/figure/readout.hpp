#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "draw/palette.hpp"
#include "figure/parameter.hpp"

namespace halfturn {

/// Numbers on show beside the figure. Scripts read them by `name`, so a released name stays.
struct Readout {
  enum class Shape { number, vector, quaternion, matrix };

  std::string_view name;
  std::string label;
  Shape shape;
  /// A matrix goes row by row.
  Numbers values;
  Ink ink = Ink::text;
  int decimals = 3;
  std::string_view unit = {};
};

using Readouts = std::vector<Readout>;

Readout number_readout(std::string_view name, std::string label, double value, int decimals,
                       std::string_view unit = {}, Ink ink = Ink::text);
/// Takes radians and shows degrees.
Readout angle_readout(std::string_view name, std::string label, double angle, Ink ink = Ink::text);
Readout vector_readout(std::string_view name, std::string label, const Vec3& v,
                       Ink ink = Ink::text);
Readout quaternion_readout(std::string_view name, std::string label, const UnitQuat& q,
                           Ink ink = Ink::text);
/// For one of any length.
Readout quaternion_readout(std::string_view name, std::string label, const Vec4& wxyz,
                           Ink ink = Ink::text);
Readout matrix_readout(std::string_view name, std::string label, const Mat3& matrix);

}  // namespace halfturn
