#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "ens2001/machine/line_scanner.h"
#include "ens2001/machine/statement.h"

// The grammar of a line. Each function throws `LineError` at the first mistake.
namespace pasqal::ens2001 {

// The name of the label that comes next, if one does.
std::optional<Span> parse_label(LineScanner& line);

// The rest of the line, which must not be empty.
Statement parse_statement(LineScanner& line);

// The argument of ORG, EQU or RES.
std::int32_t parse_expression(LineScanner& line);

// The words that the arguments of DATA store.
std::vector<Word> parse_data(LineScanner& line);

}  // namespace pasqal::ens2001
