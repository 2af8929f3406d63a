#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "base/result.hpp"

namespace halfturn {

/// Turns bytes, in pieces of any size, into lines of UTF-8. It reads UTF-8, -16 and -32, with or
/// without a byte-order mark, takes other bytes as Latin-1, and knows all three line endings.
class Lines {
 public:
  /// Its error comes back with the line's number in front.
  using Use = std::function<std::optional<Error>(std::string_view line)>;

  explicit Lines(Use use) : use_(std::move(use)) {}

  std::optional<Error> feed(std::string_view bytes);
  std::optional<Error> finish();

  /// Of the line in use, from 1.
  size_t number() const { return number_; }

 private:
  std::optional<Error> detect_encoding();
  std::optional<Error> decode(std::string_view bytes);
  std::optional<Error> add(std::string_view text);
  std::optional<Error> end_line();

  Use use_;
  /// The bytes in a code unit, or 0 until that is known.
  size_t width_ = 0;
  bool big_endian_ = false;
  std::string undecoded_;
  std::string line_;
  bool after_return_ = false;
  size_t number_ = 1;
};

/// Valid UTF-8, with stray bytes taken as Latin-1, a plain hyphen for each kind of minus sign, and
/// a plain space for each kind of space.
std::string plain_text(std::string_view text);

}  // namespace halfturn
