#pragma once

#include "ens2001/codegen/runtime.h"

// The machine reads whole lines; these hand them out a byte or an integer at a time.
namespace pasqal::ens2001::routines {

inline constexpr RoutineText kReadInteger{"rt_read_int", 86,
                                          bit(Routine::ReadCharacter) | bit(Routine::BadInput), R"(
; A = the next integer of the input. Changes only A, R9 and IY.
rt_read_int:
          CALL /rt_read_char
          MOVE .A,/rt_int_first
          CMP .A,#32
          BZ /rt_read_int
          SUB .A,#9
          CMP .A,#5
          BC /rt_read_int           ; white space, from tab to CR
          MOVE /rt_int_first,.A
          CMP .A,#45
          BZ /rt_int_signed
          CMP .A,#43
          BNZ /rt_int_digits
rt_int_signed:
          CALL /rt_read_char
rt_int_digits:
          SUB .A,#48
          CMP .A,#10
          BNC /rt_bad_input
          NEG .A                    ; counted downward, to reach -32768
rt_int_next:
          MOVE .A,.R9
          CALL /rt_peek
          SUB .A,#48
          CMP .A,#10
          BNC /rt_int_end
          INC /rt_in_next
          MOVE .A,.IY
          ADD .R9,#3276
          BN /rt_bad_input
          MUL .R9,#10
          SUB .A,.IY
          BNV /rt_int_next
          BR /rt_bad_input
rt_int_end:
          MOVE .R9,.A
          CMP /rt_int_first,#45
          BZ /rt_int_done
          NEG .A
          BV /rt_bad_input
rt_int_done:
          RET
rt_int_first:
          DATA 0
)"};

inline constexpr RoutineText kReadCharacter{"rt_read_char", 13, bit(Routine::Peek), R"(
; A = the next byte of the input. Changes only A and IY.
rt_read_char:
          CALL /rt_peek
          INC /rt_in_next
          CMP .A,#10
          BNZ /rt_char_done
          MOVE #0,/rt_in_next       ; the line is used up
rt_char_done:
          RET
)"};

inline constexpr RoutineText kPeek{"rt_peek", 289, bit(Routine::EndOfInput), R"(
; A = the next byte of the input, which stays unread. Changes only A and IY.
rt_peek:  MOVE /rt_in_next,.IY
          CMP .IY,#0
          BNZ /rt_peek_ready
          MOVE #rt_in_line,.IY
          INSTR [.IY]
          CMP [.IY],#0
          BZ /rt_end_of_input       ; the machine cannot read past an empty line
          MOVE .IY,/rt_in_next
rt_peek_ready:
          MOVE [.IY],.A
          CMP .A,#0
          BNZ /rt_peek_done
          MOVE #10,.A
rt_peek_done:
          RET
rt_in_next:
          DATA 0
rt_in_line:
          RES 256
)"};

}  // namespace pasqal::ens2001::routines
