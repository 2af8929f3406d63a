#include <emscripten/bind.h>

#include "plain_values.hpp"
#include "rotation/race.hpp"

EMSCRIPTEN_BINDINGS(race) {
  using namespace halfturn;
  emscripten::function(
      "runners", +[] {
        return array_of(runners(), [](const Runner& runner) {
          return object({{"name", to_js(runner.name)}, {"slerps", val(runner.slerps)}});
        });
      });
  emscripten::class_<Course>("Course").constructor<size_t>().function(
      "run",
      +[](Course& course, size_t runner, size_t rounds) { runners()[runner].run(course, rounds); });
}
