#include "ens2001/codegen/runner.h"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "base/run_messages.h"
#include "ens2001/codegen/code.h"
#include "ens2001/codegen/messages.h"
#include "ens2001/machine/arithmetic.h"
#include "ens2001/machine/simulator.h"

namespace pasqal::ens2001 {
namespace {

using Origin = MappedProgram::Origin;

// A routine that prints a message and ends the run, and the diagnostic that says the same.
struct Trap {
  Routine routine;
  const DiagnosticKind* kind;
};

constexpr std::array kTraps{Trap{Routine::StackOverflow, &messages::kStackOverflow},
                            Trap{Routine::RangeError, &messages::kSetRange},
                            Trap{Routine::BadInput, &messages::kBadInput},
                            Trap{Routine::EndOfInput, &messages::kEndOfInput},
                            Trap{Routine::Overflow, &messages::kOverflow},
                            Trap{Routine::IndexError, &messages::kIndexRange},
                            Trap{Routine::CharacterError, &messages::kCharacterRange}};

// The same call, open several times in a row.
struct Calls {
  const Origin* origin;
  std::size_t count;
};

std::vector<Note> describe_chain(std::span<const Origin* const> chain) {
  constexpr std::size_t kShownAtEachEnd = 5;
  std::vector<Calls> runs;
  for (const Origin* origin : chain) {
    if (runs.empty() || runs.back().origin != origin) {
      runs.push_back({origin, 0});
    }
    ++runs.back().count;
  }

  std::vector<Note> notes;
  for (std::size_t index = 0; index < runs.size(); ++index) {
    const auto [origin, count] = runs[index];
    if (index == kShownAtEachEnd && runs.size() > (2 * kShownAtEachEnd) + 1) {
      std::size_t left_out = count;
      while (index + 1 < runs.size() - kShownAtEachEnd) {
        left_out += runs[++index].count;
      }
      notes.push_back({origin->span, Phrase(kCallsLeftOut, {std::to_string(left_out)})});
      continue;
    }
    const Phrase caller = excerpt(origin->scope->procedure->name);
    notes.push_back({origin->span, Phrase(count == 1 ? kCalledFrom : kCalledRepeatedly,
                                          {caller, std::to_string(count)})});
  }
  return notes;
}

class Runner {
 public:
  explicit Runner(const MappedProgram& program)
      : program_(program), assembly_(assemble(SourceText(program.linked.text))) {
    if (has_errors(assembly_.diagnostics)) {
      throw std::logic_error("the generated code does not assemble: " +
                             assembly_.diagnostics.front().message().in(Locale::English));
    }
    silence_traps();
  }

  RunResult run(const RunContext& context) const {
    const Locator locate = [&](Word address) { return origin_of(address).span; };
    const Stop stop = simulate(assembly_.image, context, locate);
    RunResult result{.words = assembly_.words, .steps = stop.steps};
    if (stop.reason != StopReason::Halted) {
      result.fault = describe(stop, locate);
      place(*result.fault, stop);
    }
    return result;
  }

 private:
  std::optional<Word> address_of(Routine routine) const {
    const auto found = assembly_.labels.find(text_of(routine).label);
    return found == assembly_.labels.end() ? std::nullopt : std::optional<Word>(found->second);
  }

  // The diagnostic takes the place of the message, so each trap raises its exception at once.
  void silence_traps() {
    constexpr std::array<Word, 3> kDivideByZero{
        first_word(Opcode::Div, Mode::Immediate, Mode::Immediate), 1, 0};
    for (const Trap& trap : kTraps) {
      if (const std::optional<Word> address = address_of(trap.routine)) {
        std::ranges::copy(kDivideByZero, assembly_.image.memory.begin() + *address);
      }
    }
  }

  // An address that no line filled counts as the heading's, which has no source either.
  const Origin& origin_of(Word address) const {
    return program_.lines[std::max<std::uint32_t>(assembly_.lines[address], 1) - 1];
  }

  Diagnostic describe(const Stop& stop, const Locator& locate) const {
    switch (stop.reason) {
      case StopReason::StackOverflow:
      case StopReason::OutputFailed:
      case StopReason::StepLimit:
      case StopReason::Interrupted:
        return describe_fault(stop, locate);
      default:
        break;
    }
    for (const Trap& trap : kTraps) {
      if (address_of(trap.routine) == stop.pc) {
        return {trap.kind, {}};
      }
    }
    const bool is_intact = stop.memory[stop.pc] == assembly_.image.memory[stop.pc] &&
                           assembly_.image.content[stop.pc] == Content::Code;
    if (is_intact && stop.reason == StopReason::DivisionByZero) {
      return {&messages::kDivisionByZero};
    }
    if (is_intact && stop.reason == StopReason::ProductDefect) {
      return {&messages::kOverflow};
    }
    return {&kProgramOverwritten, {}};
  }

  // The values come from the registers that `Checks` leaves, and the names from the source.
  void add_arguments(Diagnostic& fault, const Stop& stop, const Origin& origin) const {
    const std::string_view source =
        origin.span.relative_to(origin.scope->text_offset).in(origin.scope->procedure->text);
    const std::string value = std::to_string(as_signed(stop.value_of(kScratch)));
    if (fault.kind == &messages::kOverflow) {
      fault.arguments = {excerpt(source), "-32768", "32767"};
    } else if (fault.kind == &messages::kBadInput) {
      fault.arguments = {excerpt(input_line(stop)), "-32768", "32767"};
    } else if (fault.kind == &messages::kCharacterRange) {
      fault.arguments = {value};
    } else if (fault.kind == &messages::kIndexRange) {
      const auto length = static_cast<Word>(stop.value_of(kScratch) - stop.value_of(Register::A));
      fault.arguments = {value, excerpt(source.substr(0, source.find_first_of("[ "))),
                         std::to_string(length - 1)};
    }
  }

  std::string input_line(const Stop& stop) const {
    std::string line;
    for (Word at = assembly_.labels.find(kInputLineLabel)->second; stop.memory[at] != 0; ++at) {
      line += static_cast<char>(stop.memory[at]);
    }
    return line;
  }

  // A fault in a routine or a prologue is laid on the statement that called it.
  void place(Diagnostic& fault, const Stop& stop) const {
    std::vector<const Origin*> chain{&origin_of(stop.pc)};
    for (const Word call : stop.calls) {
      chain.push_back(&origin_of(call));
    }
    std::erase_if(chain, [](const Origin* origin) { return origin->span.size() == 0; });
    if (chain.empty()) {
      fault.span = origin_of(0).span;
      fault.related.clear();
      return;
    }
    fault.span = chain.front()->span;
    add_arguments(fault, stop, *chain.front());
    fault.related = describe_chain(std::span(chain).subspan(1));
  }

  const MappedProgram& program_;
  Assembly assembly_;
};

}  // namespace

RunResult run_program(const MappedProgram& program, const RunContext& context) {
  return Runner(program).run(context);
}

}  // namespace pasqal::ens2001
