#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace halfturn {

enum class Source { quaternion, euler, gyroscope };

/// Columns that together give an orientation.
struct Columns {
  Source source;
  /// w, x, y, z; or yaw, pitch, roll; or x, y, z.
  std::vector<size_t> indices;
  /// If their names say.
  std::optional<bool> degrees = std::nullopt;
  /// For a quaternion whose parts are only numbered: whether w is likelier to be the last.
  std::optional<bool> likely_scalar_last = std::nullopt;
};

struct Header {
  std::vector<std::string> names;
  /// The best first. Empty if this is no header.
  std::vector<Columns> sources = {};
  std::optional<size_t> time = std::nullopt;
  /// 0 for seconds, 1 for milli-, 2 for micro- and 3 for nanoseconds, if its name says.
  std::optional<size_t> time_unit = std::nullopt;
};

/// Finds columns by name, in any order and letter case. In a file that is known to be a
/// gyroscope's, plain x, y and z count.
Header read_header(std::vector<std::string> names, bool of_gyroscope);

}  // namespace halfturn
