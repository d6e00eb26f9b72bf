#pragma once

#include <optional>

#include "syntax/scanner.h"

namespace pasqal::lang::calc {

std::optional<syntax::Token> scan_token(const syntax::Grammar& grammar, syntax::Scanner& scanner);

}  // namespace pasqal::lang::calc
