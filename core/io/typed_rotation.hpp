#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rotation/euler.hpp"
#include "rotation/reflecting_pair.hpp"

// A rotation in each of the ways that people write one, as cells of text.

namespace halfturn {

enum class Notation { quaternion, matrix, axis_angle, rotvec, euler, pair };

struct Conventions {
  bool degrees;
  /// x, y, z, w rather than w, x, y, z.
  bool scalar_last;
  EulerSequence sequence;
};

std::vector<std::string> cell_names(Notation notation, const Conventions& conventions);

/// The numbers in the cells, for the rotation that `pair` makes and `q` equals.
std::vector<double> cell_values(Notation notation, const Conventions& conventions,
                                const UnitQuat& q, const ReflectingPair& pair);

struct Reading {
  /// Nothing if the cells are no rotation.
  std::optional<UnitQuat> rotation;
  /// Why not, or what had to be assumed or mended.
  std::string note = {};
  /// For a refused matrix, the nearest rotation.
  std::optional<UnitQuat> nearest = std::nullopt;
  /// For a pair, its first vector.
  std::optional<UnitVec3> first = std::nullopt;
};

/// `n` has a finite number for each cell, with angles in radians.
Reading read_numbers(Notation notation, const Conventions& conventions,
                     const std::vector<double>& n);

/// Each cell may be a formula, and an angle may end in °, deg or rad.
Reading read_cells(Notation notation, const Conventions& conventions,
                   std::span<const std::string_view> cells);

}  // namespace halfturn
