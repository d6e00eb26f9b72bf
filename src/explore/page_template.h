#pragma once

#include <string_view>

namespace pasqal::explore {

// The files of `page/` as one document, which `embed.cmake` defines.
extern const std::string_view kPageTemplate;

}  // namespace pasqal::explore
