#include <catch2/catch.hpp>

#include "draw/shapes.hpp"
#include "draw/svg.hpp"

namespace halfturn {
namespace {

TEST_CASE("text stays text in SVG") {
  Picture picture{{0, 0, 100, 100}, kWhite};
  picture.labels.push_back({"<b>&\"", {}});
  const std::string svg = to_svg(picture, "</title>");
  CHECK_THAT(svg, Catch::Contains(">&lt;b&gt;&amp;&quot;<") && Catch::Contains("&lt;/title&gt;"));
}

TEST_CASE("what is nearer is painted later") {
  Picture picture{{0, 0, 100, 100}, kWhite};
  Panel& panel = picture.panels.emplace_back(Panel{picture.frame, {}});
  add_fill(panel, {{0, 0, 2}, {90, 0, 2}, {0, 90, 2}}, Color::hex(0xff0000));
  panel.strokes.push_back({{{0, 0, 1}, {50, 50, 1}}, Color::hex(0x00ff00)});
  add_fill(panel, {{0, 0, 0}, {90, 0, 0}, {0, 90, 0}}, Color::hex(0x0000ff));
  const std::string svg = to_svg(picture, "");
  CHECK(svg.find("#0000ff") < svg.find("#00ff00"));
  CHECK(svg.find("#00ff00") < svg.find("#ff0000"));
  CHECK(svg.find("#ff0000") != std::string::npos);
}

}  // namespace
}  // namespace halfturn
