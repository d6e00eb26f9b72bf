#include "ens2001/machine/explanations.h"

#include <array>

#include "ens2001/machine/assembly_errors.h"
#include "ens2001/machine/assembly_warnings.h"
#include "ens2001/machine/run_messages.h"

namespace pasqal::ens2001 {
namespace {

using namespace messages;

constexpr bool kSketch = true;

constexpr auto kExplanations = std::to_array<Explanation>({
    {&kBadCharacter, "_start: HALT\n", "start: HALT\n"},
    {&kUtf16, "HALT ; saved as UTF-16\n", "HALT ; saved as UTF-8\n", kSketch},
    {&kNumberRange, "WRINT #300[.IX]\nHALT\n", "ADD .IX,#300\nWRINT [.A]\nHALT\n"},
    {&kCaretInString, "HALT\nDATA \"x^2\"\n", "HALT\nDATA 120,94,50,0\n"},
    {&kUnknownInstruction, "JMP /done\ndone: HALT\n", "BR /done\ndone: HALT\n"},
    {&kTwoLabels, "one:\ntwo: HALT\n", "one: NOP\ntwo: HALT\n"},
    {&kReservedLabel, "sub: HALT\n", "subtract: HALT\n"},
    {&kMissingOperand, "ADD .R1\nHALT\n", "ADD .R1,#1\nHALT\n"},
    {&kBadOperand, "WRINT 3\nHALT\n", "WRINT #3\nHALT\n"},
    {&kMissingComma, "MOVE #1 .R0\nHALT\n", "MOVE #1,.R0\nHALT\n"},
    {&kSurplusText, "HALT all done\n", "HALT ; all done\n"},
    {&kBadExpression, "size: EQU 4\nHALT\nRES size\n", "HALT\nRES 4\n"},
    {&kDeepExpression, "HALT\nRES ((((( ... 4 ... )))))\n", "HALT\nRES 4\n", kSketch},
    {&kBadData, "start: HALT\nslot: DATA start\n", "start: MOVE #start,/slot\nHALT\nslot: RES 1\n"},
    {&kWrongMode, "MOVE .R0,#1\nHALT\n", "MOVE #1,.R0\nHALT\n"},
    {&kDuplicateLabel, "next: NOP\nnext: HALT\n", "next: NOP\nlast: HALT\n"},
    {&kUndefinedLabel, "BR /Done\ndone: HALT\n", "BR /done\ndone: HALT\n"},
    {&kLabelTooFar, "BR $done\nRES 200\ndone: HALT\n", "BR /done\nRES 200\ndone: HALT\n"},
    {&kOffsetRange, "local: EQU -2\nWRINT #local[.IX]\nHALT\n", "WRINT #-2[.IX]\nHALT\n"},
    {&kZeroDivisor, "HALT\nRES 8/0\n", "HALT\nRES 8/2\n"},
    {&kValueRange, "size: EQU 400*400\nHALT\n", "size: EQU 100*100\nHALT\n"},
    {&kOutsideMemory, "HALT\nRES 40000\nRES 40000\n", "HALT\nRES 40000\n"},
    {&kNamelessEqu, "EQU 4\nHALT\n", "size: EQU 4\nHALT\n"},
    {&kLongData, "HALT\nDATA 1,2, ... ,2000\n", "HALT\nDATA 1,2\nDATA 3,4\n", kSketch},
    {&kTooManyErrors, "JMP /0\nJMP /0\n... thousands of times\n", "HALT\n", kSketch},

    {&kFileFormat, "HALT\r\n", "HALT\n"},
    {&kNumberWraps, "WRINT #4294967297\nHALT\n", "WRINT #1\nHALT\n"},
    {&kUnknownEscape, "HALT\nDATA \"a\\\\b\"\n", "HALT\nDATA 97,92,98,0\n"},
    {&kDroppedString, "HALT\nspace: DATA \" \"\n", "HALT\nspace: DATA 32,0\n"},
    {&kDroppedData, "HALT\nDATA 1 2\n", "HALT\nDATA 1,2\n"},
    {&kNamedOffset, "slot: EQU 30\nMOVE #7,#slot[.IX]\nHALT\n", "MOVE #7,#30[.IX]\nHALT\n"},
    {&kEmptyRes, "HALT\nfive: DATA 5\nnone: RES 0\n", "HALT\nfive: DATA 5\nnone: RES 1\n"},
    {&kEquRedefines, "width: EQU 4\nEQU 5\nHALT\n", "width: EQU 4\nheight: EQU 5\nHALT\n"},
    {&kDroppedCode, "ORG 65534\nWRINT #1\nHALT\n", "ORG 100\nWRINT #1\nHALT\n"},

    {&kDivisionByZero, "DIV #5,.R0\nHALT\n", "CMP .R0,#0\nBZ /done\nDIV #5,.R0\ndone: HALT\n"},
    {&kProductDefect, "MUL #-1000,#99\nHALT\n", "MUL #1000,#99\nNEG .A\nHALT\n"},
    {&kBadInstruction, "WRINT /n\nn: DATA 5000\n", "WRINT /n\nHALT\nn: DATA 5000\n"},
    {&kEndOfMemory, "WRINT #1\n", "WRINT #1\nHALT\n"},
    {&kStringPastEnd, "MOVE #65,/65535\nWRSTR /65535\nHALT\n",
     "MOVE #65,/65534\nWRSTR /65534\nHALT\n"},
    {&kOutputFailed, "WRINT #1 ; to a full disk or a closed pipe\nHALT\n", "WRINT #1\nHALT\n",
     kSketch},
    {&kInputEnded, "ININT .R0 ; gets an empty line\nININT .R1\nHALT\n",
     "ININT .R0 ; gets 4\nININT .R1\nHALT\n", kSketch},
    {&kLongInput, "INSTR /100 ; gets 300 characters\nHALT\n",
     "INSTR /100 ; gets 254 characters\nHALT\n", kSketch},
    {&kIgnoredInput, "ININT .R0 ; gets 12 34\nHALT\n",
     "ININT .R0 ; gets 12\nININT .R1 ; gets 34\nHALT\n", kSketch},
});

}  // namespace

std::span<const Explanation> machine_explanations() {
  return kExplanations;
}

}  // namespace pasqal::ens2001
