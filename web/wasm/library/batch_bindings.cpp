// The batch kernels work on scratch space that is small enough to stay in cache. web/library
// copies through it a piece at a time.

#include <emscripten/bind.h>

#include "library/arguments.hpp"
#include "rotation/batch.hpp"
#include "rotation/matrix.hpp"

namespace halfturn {
namespace {

/// Whole numbers of points and of blocks of quaternions.
constexpr size_t kPiece = 4080;

/// Two inputs, the times, and the output.
alignas(16) std::array<float, 4 * kPiece> scratch;
Mat3 rotation;

std::span<float> piece(size_t index, size_t floats) { return {&scratch[index * kPiece], floats}; }

/// Gives a message, or "" for success.
std::string set_rotation(const val& given) {
  Arguments in(given);
  rotation = to_matrix(in.next_is_pair()
                           ? to_quat(in.pair("pair"))
                           : in.quaternion("the rotation, unless it is a pair {first, second},"));
  return in.error() ? in.error()->message : "";
}

}  // namespace
}  // namespace halfturn

EMSCRIPTEN_BINDINGS(batch) {
  using namespace halfturn;
  using emscripten::function;
  function(
      "scratch",
      +[] { return val(emscripten::typed_memory_view(scratch.size(), scratch.data())); });
  function("setRotation", &set_rotation);
  function(
      "rotatePiece",
      +[](size_t floats) { transform_many(rotation, piece(0, floats), piece(3, floats)); });
  function(
      "slerpPiece", +[](size_t floats, size_t times) {
        return slerp_many(piece(0, floats), piece(1, floats), piece(2, times), piece(3, floats));
      });
}
