#include "daemon/lsp/utf16.h"

namespace pasqal::lsp {
namespace {

// A character's units go to its first byte.
std::uint32_t units_of(char byte) {
  const auto value = static_cast<unsigned char>(byte);
  if ((value & 0xC0U) == 0x80) {
    return 0;
  }
  return value >= 0xF0 ? 2 : 1;
}

}  // namespace

std::uint32_t count_utf16_units(std::string_view text) {
  std::uint32_t units = 0;
  for (const char byte : text) {
    units += units_of(byte);
  }
  return units;
}

std::uint32_t bytes_in_utf16_units(std::string_view text, std::uint32_t units) {
  std::uint32_t size = 0;
  for (; size < text.size() && units_of(text[size]) <= units; ++size) {
    units -= units_of(text[size]);
  }
  return size;
}

}  // namespace pasqal::lsp
