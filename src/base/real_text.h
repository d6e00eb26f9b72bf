#pragma once

#include <string>

namespace pasqal {

// The fewest digits that read back as the same value, laid out as Java does: with a digit on each
// side of the point, plain from 0.001 up to 10^7 (`50.0`) and otherwise scientific (`1.0E-4`).
// The special values are `-0.0`, `Infinity`, `-Infinity` and `NaN`.
std::string real_text(float value);
std::string real_text(double value);

}  // namespace pasqal
