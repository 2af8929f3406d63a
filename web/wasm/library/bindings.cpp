#include <emscripten/bind.h>

#include <vector>

#include "library/functions.hpp"

namespace halfturn {
namespace {

const std::vector<Function>& functions() {
  static const auto all = [] {
    std::vector<Function> joined;
    for (const auto subject :
         {rotation_functions(), algebra_functions(), motion_functions(), frame_functions(),
          surface_functions(), projection_functions(), reading_functions()}) {
      joined.insert(joined.end(), subject.begin(), subject.end());
    }
    return joined;
  }();
  return all;
}

val names() {
  return array_of(functions(), [](const Function& function) { return to_js(function.name); });
}

/// {value} or {error}. JavaScript does the throwing, which through C++ would skip destructors.
val call(size_t index, const val& given) {
  Arguments arguments(given);
  const val value = functions()[index].call(arguments);
  if (arguments.error()) return object({{"error", to_js(arguments.error()->message)}});
  return object({{"value", value}});
}

}  // namespace
}  // namespace halfturn

EMSCRIPTEN_BINDINGS(library) {
  emscripten::function("names", &halfturn::names);
  emscripten::function("call", &halfturn::call);
}
