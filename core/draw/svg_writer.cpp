#include "draw/svg_writer.hpp"

#include "base/text.hpp"

namespace halfturn {
namespace {

std::string escaped(std::string_view text) {
  std::string safe;
  for (const char c : text) {
    switch (c) {
      case '&': safe += "&amp;"; break;
      case '<': safe += "&lt;"; break;
      case '>': safe += "&gt;"; break;
      case '"': safe += "&quot;"; break;
      default: safe += static_cast<unsigned char>(c) < ' ' ? ' ' : c;  // XML has no control codes
    }
  }
  return safe;
}

}  // namespace

std::string SvgWriter::attribute(std::string_view name, std::string_view value) {
  return " " + std::string(name) + "=\"" + escaped(value) + "\"";
}

std::string SvgWriter::attribute(std::string_view name, double value) {
  return attribute(name, trimmed_text(value, 2));
}

std::string SvgWriter::point(const Vec2& p) {
  return trimmed_text(p.x(), 1) + " " + trimmed_text(p.y(), 1);
}

std::string SvgWriter::viewport(const Rect& box) {
  const std::string view = trimmed_text(box.x, 2) + " " + trimmed_text(box.y, 2) + " " +
                           trimmed_text(box.width, 2) + " " + trimmed_text(box.height, 2);
  return attribute("x", box.x) + attribute("y", box.y) + attribute("width", box.width) +
         attribute("height", box.height) + attribute("viewBox", view);
}

void SvgWriter::markup(std::string_view markup) {
  if (!open_paint_.empty()) svg_ += "\"/>\n";
  open_paint_.clear();
  svg_ += markup;
}

void SvgWriter::text(std::string_view text) { markup(escaped(text)); }

void SvgWriter::path(const std::string& paint, std::string_view data) {
  if (paint != open_paint_) markup("<path" + paint + " d=\"");
  open_paint_ = paint;
  svg_ += data;
}

std::string SvgWriter::finish() {
  markup("");
  return std::move(svg_);
}

}  // namespace halfturn
