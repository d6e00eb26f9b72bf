#pragma once

#include "ens2001/codegen/runtime.h"

// The routines that a failed check ends in.
namespace pasqal::ens2001::routines {

inline constexpr RoutineText kBadInput{"rt_bad_input", 32, 0, R"(
rt_bad_input:
          WRSTR /rt_bad_input_text
          DIV #1,#0                 ; an exception, so that the run counts as failed
rt_bad_input_text:
          DATA "\nbad integer in the input\n"
)"};

inline constexpr RoutineText kEndOfInput{"rt_end_of_input", 20, 0, R"(
rt_end_of_input:
          WRSTR /rt_end_of_input_text
          DIV #1,#0                 ; an exception, so that the run counts as failed
rt_end_of_input_text:
          DATA "\nend of input\n"
)"};

inline constexpr RoutineText kOverflow{"rt_overflow", 24, 0, R"(
rt_overflow:
          WRSTR /rt_overflow_text
          DIV #1,#0                 ; an exception, so that the run counts as failed
rt_overflow_text:
          DATA "\ninteger overflow\n"
)"};

inline constexpr RoutineText kIndexError{"rt_bad_index", 26, 0, R"(
rt_bad_index:
          WRSTR /rt_bad_index_text
          DIV #1,#0                 ; an exception, so that the run counts as failed
rt_bad_index_text:
          DATA "\nindex out of range\n"
)"};

inline constexpr RoutineText kCharacterError{"rt_bad_character", 25, 0, R"(
rt_bad_character:
          WRSTR /rt_bad_character_text
          DIV #1,#0                 ; an exception, so that the run counts as failed
rt_bad_character_text:
          DATA "\nno such character\n"
)"};

}  // namespace pasqal::ens2001::routines
