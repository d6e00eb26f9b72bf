#include "ens2001/codegen/linker.h"

#include <algorithm>

#include "ens2001/codegen/arguments.h"
#include "ens2001/codegen/assembly_writer.h"
#include "ens2001/codegen/labels.h"
#include "ens2001/machine/assembly_format.h"

namespace pasqal::ens2001 {
namespace {

using Fragments = std::span<const Fragment* const>;

constexpr std::uint32_t kLargestPrintableLine = 32767;

// The routines and data that the fragments share.
Fragment make_support(Fragments fragments) {
  Fragment support;
  for (const Fragment* fragment : fragments) {
    support.routines |= fragment->routines;
    support.longest_argument_list =
        std::max(support.longest_argument_list, fragment->longest_argument_list);
  }
  for (std::size_t index = 0; index < routine_texts().size(); ++index) {
    if ((support.routines & bit(static_cast<Routine>(index))) != 0) {
      const RoutineText& routine = routine_texts()[index];
      support.routines |= routine.needs;
      support.text += routine.text;
      support.words += routine.words;
    }
  }

  AssemblyWriter out(support.text);
  out.end_line();
  for (std::int32_t index = kArgumentRegisters; index < support.longest_argument_list; ++index) {
    support.text += argument_label(index);
    out.end_label();
    out.zeros(1);
    ++support.words;
  }
  return support;
}

void append_ending(LinkedProgram& linked, Routines routines) {
  AssemblyWriter out(linked.text);
  if ((routines & bit(Routine::StackOverflow)) != 0) {
    linked.text += kStackLimitLabel;
    linked.text += ':';
    out.mnemonic("EQU ");
    append_number(linked.text, static_cast<std::int64_t>(linked.words + linked.unchecked_stack));
    out.comment("the program's size, and a reserve");
    out.end_line();
  }
  out.mnemonic("END");
  out.end_line();
}

void append_fragment(std::string& text, const Fragment& fragment, const ir::Scope& scope,
                     const SourceText& source) {
  std::size_t copied = 0;
  for (const Fragment::Hole& hole : fragment.holes) {
    text.append(fragment.text, copied, hole.position - copied);
    const std::uint32_t line = source.line_of(scope.text_offset + hole.source_offset);
    append_number(text, line <= kLargestPrintableLine ? line : 0);
    copied = hole.position;
  }
  text.append(fragment.text, copied);
}

// The index of the scope that comes at `position` in memory.
std::size_t scope_at(std::size_t position, const ir::Program& program) {
  return position == 0 ? program.scopes.size() - 1 : position - 1;
}

LinkedProgram join(const ir::Program& program, Fragments fragments, const SourceText& source,
                   bool even_if_too_large) {
  constexpr std::size_t kFramingBytes = 200;
  constexpr std::size_t kHoleBytes = 5;
  const Fragment support = make_support(fragments);
  LinkedProgram linked{{}, support.words};
  std::size_t bytes = kFramingBytes + support.text.size();
  for (const Fragment* fragment : fragments) {
    linked.words += fragment->words;
    linked.unchecked_stack += fragment->unchecked_stack;
    bytes += fragment->text.size() + (kHoleBytes * fragment->holes.size());
  }
  if (!linked.fits() && !even_if_too_large) {
    return linked;
  }

  linked.text.reserve(bytes);
  linked.text += kGeneratedMark;
  linked.text += ". The next build replaces this file.\n";
  for (std::size_t position = 0; position < fragments.size(); ++position) {
    const std::size_t scope = scope_at(position, program);
    append_fragment(linked.text, *fragments[scope], program.scopes[scope], source);
  }
  linked.text += support.text;
  append_ending(linked, support.routines);
  return linked;
}

}  // namespace

LinkedProgram link(const ir::Program& program, Fragments fragments, const SourceText& source) {
  return join(program, fragments, source, false);
}

MappedProgram link_with_origins(const ir::Program& program, const SourceText& source,
                                bool optimising) {
  const std::vector<Summary> summaries = summarise(program, optimising);
  std::vector<Fragment> fragments(program.scopes.size());
  std::vector<const Fragment*> by_scope(fragments.size());
  MappedProgram mapped;
  mapped.lines.emplace_back();  // The heading.
  for (std::size_t position = 0; position < fragments.size(); ++position) {
    const std::size_t index = scope_at(position, program);
    const ir::Scope& scope = program.scopes[index];
    LineSpans spans;
    fragments[index] = generate_fragment(*scope.procedure, summaries[index], optimising, &spans);
    by_scope[index] = &fragments[index];
    for (const Span span : spans) {
      mapped.lines.push_back({&scope, span.shifted(scope.text_offset)});
    }
  }
  mapped.linked = join(program, by_scope, source, true);
  mapped.lines.resize(std::ranges::count(mapped.linked.text, '\n'));
  return mapped;
}

}  // namespace pasqal::ens2001
