#pragma once

#include <cstdint>

#include "io/reader.hpp"

namespace halfturn {

/// Checks the header of a PNG or a JPEG before the browser is asked to decode it.
class PhotoReader : public Reader {
 public:
  explicit PhotoReader(double size) : Reader(""), size_(size) {}

  static bool recognises(std::string_view start);

  FileKind kind() const override { return FileKind::photo; }
  std::optional<Error> feed(std::string_view bytes) override;
  Result<double> work() override;

 private:
  /// `most_pixels_a_byte` is the best that the format can compress.
  std::optional<Error> check(uint32_t width, uint32_t height, double most_pixels_a_byte);

  double size_;
  std::string pending_;
  size_t skip_ = 0;
  bool checked_ = false;
};

}  // namespace halfturn
