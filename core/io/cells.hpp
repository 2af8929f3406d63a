#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace halfturn {

/// Refills `cells` from one line of a table, without their quotation marks and outer spaces. With a
/// space as the separator, any run of spaces and tabs is one.
void split_cells(std::string_view line, char separator, std::vector<std::string_view>& cells);

/// A finite number with a decimal point or comma, to within a few units in the last place. It is
/// several times quicker than `parse_number`, which is exact.
std::optional<double> read_decimal(std::string_view cell);

/// A time in two parts, since nanoseconds since 1970 do not fit in a double.
struct Stamp {
  int64_t whole = 0;
  double rest = 0;
  /// Whether it was written as a time of day, and so is in seconds.
  bool clock = false;

  double since(const Stamp& start) const {
    return static_cast<double>(whole - start.whole) + (rest - start.rest);
  }
};

/// A number, or a time such as 12:30:05.25 or 2024-03-01T12:30:05.25Z.
std::optional<Stamp> read_stamp(std::string_view cell);

}  // namespace halfturn
