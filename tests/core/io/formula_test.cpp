#include <catch2/catch.hpp>

#include "base/vectors.hpp"
#include "io/formula.hpp"

namespace halfturn {
namespace {

TEST_CASE("formulas read as people mean them") {
  for (const auto& [text, value] :
       std::vector<std::pair<std::string, double>>{{"pi/4", kPi / 4},
                                                   {" −sqrt(2)/2 ", -std::sqrt(0.5)},
                                                   {"2π/3", 2 * kPi / 3},
                                                   {"1/√3", 1 / std::sqrt(3)},
                                                   {"cos(60°)", 0.5},
                                                   {"1e-3", 0.001},
                                                   {"1-2-3", -4},
                                                   {"-2^2", -4},
                                                   {"2^3^2", 512},
                                                   {"2**-1", 0.5},
                                                   {"2(1+2)", 6},
                                                   {"8/2/2", 2},
                                                   {"sin(1)^2 + cos(1)^2", 1},
                                                   {"2exp(0)", 2},
                                                   {"asin(1)", kPi / 2}}) {
    INFO(text);
    CHECK(*evaluate(text) == Approx(value).epsilon(1e-15));
  }
}

TEST_CASE("a bad formula says what is wrong and where") {
  const auto why = [](const std::string& text) { return evaluate(text).error().message; };
  CHECK(why("") == "a number is needed at the end");
  CHECK(why("2 + foo") == "there is an unknown name at “foo”");
  CHECK(why("(1") == "a closing bracket is missing at the end");
  CHECK(why("1 2") == "an operator is missing at “2”");
  CHECK(why("0,5") == "an operator is missing at “,5”");
  CHECK(why("1/0") == "it has no finite value");
  CHECK(why("sqrt(-1)") == "it has no finite value");
  for (const char nested : {'(', '-'})
    CHECK_THAT(why(std::string(100'000, nested)), Catch::Contains("64 deep"));
}

}  // namespace
}  // namespace halfturn
