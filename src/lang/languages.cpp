#include "lang/languages.h"

#include <algorithm>
#include <array>
#include <string>

#include "base/unicode.h"
#include "ens2001/machine/assembly_format.h"
#include "lang/ajs/language.h"
#include "lang/calc/language.h"
#include "lang/minileng/language.h"
#include "lang/pasqal/language.h"
#include "lang/yisiel/language.h"
#include "pcode/calc/bytecode_format.h"
#include "pcode/pmachine/code_format.h"

namespace pasqal {
namespace {

template <typename Entry>
const Entry* find_by(std::span<const Entry* const> entries,
                     std::string_view (Entry::*property)() const, std::string_view wanted) {
  const auto found = std::ranges::find(entries, lower_case(wanted), property);
  return found == entries.end() ? nullptr : *found;
}

}  // namespace

std::span<const Language* const> languages() {
  static const std::array kLanguages{
      &lang::pasqal::language(), &lang::minileng::language(), &lang::yisiel::language(),
      &lang::calc::language(),   &lang::ajs::language(),
  };
  return kLanguages;
}

std::span<const MachineFormat* const> machine_formats() {
  static const std::array kFormats{
      &ens2001::assembly_format(),
      &pmachine::code_format(),
      &pcode::calc::bytecode_format(),
  };
  return kFormats;
}

const Language* language_named(std::string_view name) {
  return find_by(languages(), &Language::name, name);
}

const Language* language_for_extension(std::string_view extension) {
  return find_by(languages(), &Language::extension, extension);
}

const MachineFormat* machine_format_for_extension(std::string_view extension) {
  return find_by(machine_formats(), &MachineFormat::extension, extension);
}

}  // namespace pasqal
