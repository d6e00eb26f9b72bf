#pragma once

#include <string>
#include <string_view>

#include "report/diagnostics.h"

namespace pasqal::report {

// The parameters of an ANSI escape sequence.
struct Colour {
  std::string_view code;
};

inline constexpr Colour kBold{"1"};
inline constexpr Colour kRed{"1;31"};
inline constexpr Colour kGreen{"1;32"};
inline constexpr Colour kYellow{"1;33"};
inline constexpr Colour kBlue{"1;34"};
inline constexpr Colour kCyan{"1;36"};

inline std::string paint(std::string_view text, Colour colour, const Style& style) {
  if (!style.colour) {
    return std::string(text);
  }
  return std::string("\x1B[").append(colour.code).append("m").append(text).append("\x1B[0m");
}

}  // namespace pasqal::report
