// The C library's conversions use 128-bit floats, which wasm must emulate. JavaScript's own are
// quicker, and cost nothing to download.

#include "base/digits.hpp"

#include <emscripten.h>

#include <array>

// clang-format off
EM_JS(double, read_number, (const char* text, size_t length), {
  let digits = "";
  while (length--) digits += String.fromCharCode(HEAPU8[text++]);
  return Number(digits);
});

// So many decimals if `fixed`. Otherwise so many digits, or for 0 as many as it takes.
EM_JS(size_t, write_number, (double value, bool fixed, int count, char* to), {
  let text;
  if (fixed) {
    text = value.toFixed(count);
  } else {
    const [mantissa, power] = value.toExponential(count ? count - 1 : undefined).split("e");
    text = (count ? Number(mantissa) : mantissa) + (power ? "e" + power : "");
    if (power >= -4 && power < (count || 15)) text = String(Number(text));
  }
  for (let i = 0; i < text.length; i++) HEAPU8[to + i] = text.charCodeAt(i);
  return text.length;
});
// clang-format on

namespace halfturn {
namespace {

std::string written(double value, bool fixed, int count) {
  std::array<char, 128> buffer;  // toFixed gives at most 21 digits and 100 decimals
  return {buffer.data(), write_number(value, fixed, count, buffer.data())};
}

}  // namespace

double from_digits(const std::string& text) { return read_number(text.data(), text.size()); }

std::string shortest_digits(double value) { return written(value, false, 0); }

std::string significant_digits(double value, int count) { return written(value, false, count); }

std::string fixed_digits(double value, int decimals) { return written(value, true, decimals); }

}  // namespace halfturn
