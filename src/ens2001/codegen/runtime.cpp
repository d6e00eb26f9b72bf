#include "ens2001/codegen/runtime.h"

#include <array>

#include "ens2001/codegen/runtime_input.h"
#include "ens2001/codegen/runtime_traps.h"

namespace pasqal::ens2001 {
namespace {

constexpr RoutineText kCheckStack{"rt_check_stack", 10, bit(Routine::StackOverflow), R"(
; Stops the program unless R9 more words of stack are free. Changes only A.
rt_check_stack:
          SUB .SP,.R9
          BC /rt_stack_overflow
          CMP .A,#rt_stack_limit
          BC /rt_stack_overflow
          RET
)"};

constexpr RoutineText kStackOverflow{"rt_stack_overflow", 22, 0, R"(
rt_stack_overflow:
          WRSTR /rt_stack_text
          DIV #1,#0                 ; an exception, so that the run counts as failed
rt_stack_text:
          DATA "\nstack overflow\n"
)"};

constexpr RoutineText kOuterFrame{"rt_outer_frame", 9, 0, R"(
; IY = the frame that is R8 static links away. Changes only R8 and IY.
rt_outer_frame:
          MOVE .IX,.IY
rt_outer_next:
          MOVE #3[.IY],.IY
          DEC .R8
          BNZ /rt_outer_next
          RET
)"};

constexpr RoutineText kClear{"rt_clear", 10, 0, R"(
; Zeroes R1 words from address R0.
rt_clear: MOVE #0,[.R0]
          INC .R0
          DEC .R1
          BNZ /rt_clear
          RET
)"};

constexpr RoutineText kSetUnion{"rt_set_union", 15, 0, R"(
; The set at R2 = the set at R0 + the set at R1. Each has R3 words.
rt_set_union:
          OR [.R0],[.R1]
          MOVE .A,[.R2]
          INC .R0
          INC .R1
          INC .R2
          DEC .R3
          BNZ /rt_set_union
          RET
)"};

constexpr RoutineText kSetContains{"rt_set_contains", 28, bit(Routine::Masks), R"(
; Z = 0 if bit number A is on in the set of R9 bits at IY. Changes only A, R9 and IY.
rt_set_contains:
          CMP .A,.R9
          BNC /rt_set_absent
          MOVE .A,.R9
          DIV .A,#16
          ADD .A,.IY
          MOVE .A,.IY
          MOD .R9,#16
          ADD .A,#rt_masks
          AND [.A],[.IY]
          CMP .A,#0
          RET
rt_set_absent:
          CMP .A,.A
          RET
)"};

constexpr RoutineText kWordContains{"rt_word_contains", 16, bit(Routine::Masks), R"(
; Z = 0 if bit number A is on in the set of R9 bits, at most 16, at IY. Changes only A.
rt_word_contains:
          CMP .A,.R9
          BNC /rt_word_absent
          ADD .A,#rt_masks
          AND [.A],[.IY]
          CMP .A,#0
          RET
rt_word_absent:
          CMP .A,.A
          RET
)"};

constexpr RoutineText kSetRange{"rt_set_range", 72,
                                bit(Routine::RangeError) | bit(Routine::SetLocate), R"(
; The set at R2 = [R0..R1]. Its type holds R4 values from R3 on. R5 is the source line.
rt_set_range:
          SUB .R4,#1
          DIV .A,#16
          ADD .A,.R2                ; its last word
rt_range_clear:
          MOVE #0,[.A]
          DEC .A
          CMP .A,.R2
          BNC /rt_range_clear
          CMP .R1,.R0
          BNV /rt_range_sign
          NOT .SR
rt_range_sign:
          BN /rt_range_done         ; an empty range
          SUB .R1,.R3
          MOVE .A,.R1
          CMP .A,.R4
          BNC /rt_range_error
          SUB .R0,.R3
          CMP .A,.R4
          BNC /rt_range_error
          CALL /rt_set_locate       ; the first value
          MOVE [.A],.R3
          MOVE .R0,.R4
          MOVE .R1,.A
          CALL /rt_set_locate       ; the last value
          ADD [.A],[.A]
rt_range_fill:
          SUB .A,#1                 ; every bit up to the last, or all 16
          MOVE .A,[.R0]
          MOVE #0,.A
          DEC .R0
          CMP .R0,.R4
          BNC /rt_range_fill
          NEG .R3                   ; every bit from the first
          AND .R3,[.R4]
          MOVE .A,[.R4]
rt_range_done:
          RET
)"};

constexpr RoutineText kRangeError{"rt_range_error", 56, 0, R"(
rt_range_error:
          WRSTR /rt_range_text
          CMP .R5,#0                ; 0 for a line too large to print
          BZ /rt_range_stop
          WRSTR /rt_range_line
          WRINT .R5
rt_range_stop:
          WRCHAR #10
          DIV #1,#0                 ; an exception, so that the run counts as failed
rt_range_text:
          DATA "\nrange outside the set's type"
rt_range_line:
          DATA " at line "
)"};

constexpr RoutineText kSetLocate{"rt_set_locate", 16, bit(Routine::Masks), R"(
; Finds bit number A of the set at R2: R0 = the address of its word, A = that of its mask.
rt_set_locate:
          MOVE .A,.IY
          DIV .A,#16
          ADD .A,.R2
          MOVE .A,.R0
          MOD .IY,#16
          ADD .A,#rt_masks
          RET
)"};

constexpr RoutineText kMasks{"rt_masks", 16, 0, R"(
rt_masks: DATA 1,2,4,8,16,32,64,128,256,512,1024,2048,4096,8192,16384,32768
)"};

constexpr RoutineText kCopy{"rt_copy", 11, 0, R"(
; Copies R2 words from address R0 to address R1.
rt_copy:  MOVE [.R0],[.R1]
          INC .R0
          INC .R1
          DEC .R2
          BNZ /rt_copy
          RET
)"};

constexpr std::array kTexts{kCheckStack,
                            kStackOverflow,
                            kOuterFrame,
                            kClear,
                            kSetUnion,
                            kSetContains,
                            kWordContains,
                            kSetRange,
                            kRangeError,
                            kSetLocate,
                            kMasks,
                            kCopy,
                            routines::kReadInteger,
                            routines::kReadCharacter,
                            routines::kPeek,
                            routines::kBadInput,
                            routines::kEndOfInput,
                            routines::kOverflow,
                            routines::kIndexError,
                            routines::kCharacterError};

}  // namespace

std::span<const RoutineText> routine_texts() {
  return kTexts;
}

}  // namespace pasqal::ens2001
