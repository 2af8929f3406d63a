#pragma once

#include <deque>
#include <functional>

#include "base/result.hpp"
#include "base/vectors.hpp"
#include "io/cells.hpp"
#include "io/recording_columns.hpp"

namespace halfturn {

/// The numbers in a recording's table, gathered a line at a time and not yet interpreted.
class RecordingTable {
 public:
  /// Picks among a header's sources.
  using Choose = std::function<Result<size_t>(const std::vector<Columns>&)>;

  RecordingTable(bool of_gyroscope, Choose choose)
      : of_gyroscope_(of_gyroscope), choose_(std::move(choose)) {}

  std::optional<Error> add_line(std::string_view line, size_t number);

  struct Row {
    /// Since the first row, in the file's own unit.
    double time;
    std::array<double, 4> values;
  };
  std::deque<Row> rows;
  Header header;
  Columns columns{};
  Stamp start;
  /// For a table with no header, the data set whose columns it has.
  std::string_view format;
  /// Rows that have no orientation, as where several sensors share a table.
  size_t skipped = 0;
  size_t first_skipped_line = 0;

 private:
  void try_header(std::string_view line);
  void try_known_format(std::string_view line);
  /// Whether the line is the first row, and not more heading.
  bool begins_rows(std::string_view line);
  std::optional<Error> add_row(size_t number);
  Error bad_cell(size_t column, std::string_view wanted) const;

  bool of_gyroscope_;
  Choose choose_;
  char separator_ = ',';
  std::string header_line_;
  size_t heading_bytes_ = 0;
  bool in_rows_ = false;
  std::vector<std::string_view> cells_;
};

/// For a file in which no such columns were found.
Error no_columns();

}  // namespace halfturn
