#include <algorithm>
#include <sstream>
#include <utility>

#include "engine/describe.h"
#include "lang/ajs/outline.h"
#include "lang/ajs/outputs.h"
#include "lang/ajs/runtime.h"

namespace pasqal::lang::ajs {
namespace {

void print_structure(const DataType& type, std::string& text) {
  for (const DataType::Property& property : type.properties) {
    text.append(&property == type.properties.data() ? "{ " : ", ")
        .append(key_text(property.key))
        .append(": ");
    // A type without a name of its own is named by its path.
    if (property.type->name.find('.') != std::string::npos) {
      print_structure(*property.type, text);
    } else {
      text += property.type->name;
    }
  }
  text += " }";
}

// Without branches or calls a program ends at once, and its values are shown.
std::vector<std::string> final_values(const ir::Program& program) {
  const auto has_control_flow = [](const Outline::Piece& piece) {
    return piece.body && (piece.body->calls || piece.body->branches);
  };
  if (std::ranges::any_of(outline_of(program).pieces, has_control_flow)) {
    return {};
  }
  std::stringstream unused;
  return run_program(program, {unused, unused}).globals;
}

// Object types come in the order of their declarations, and "any of them" is spelt out.
std::string types_text(const Global& global, std::span<const DataTypePtr> declared) {
  if (global.annotation) {
    return global.annotation->name;
  }
  const TypeSet& types = global.types;
  if (!types.has_objects() || types.only() != nullptr) {
    return types.text();
  }
  std::vector<std::string_view> names;
  for (const Tag tag : {Tag::Null, Tag::Boolean, Tag::Character, Tag::Int, Tag::Float}) {
    if (types.has(tag)) {
      names.push_back(tag_name(tag));
    }
  }
  for (const DataTypePtr& type : declared) {
    if (types.has(*type)) {
      names.push_back(type->name);
    }
  }
  for (const DataTypePtr& type : types.objects()) {
    if (std::ranges::find(names, type->name) == names.end()) {
      names.push_back(type->name);
    }
  }
  std::string text;
  for (const std::string_view name : names) {
    text.append(text.empty() ? "" : "|").append(name);
  }
  return text.empty() ? types.text() : text;
}

std::string quadruples(const Outline& outline) {
  ListingWriter writer;
  for (const Outline::Piece& piece : outline.pieces) {
    if (piece.body && !piece.function) {
      writer.append(piece.body->listing);
    }
  }
  for (const Outline::Piece& piece : outline.pieces) {
    if (piece.function) {
      writer.begin_function(piece.function->symbol->name);
      writer.append(piece.body->listing);
    }
  }
  return std::move(writer).take();
}

}  // namespace

std::vector<Artifact> table_files(const ir::Program& program) {
  const Outline& outline = outline_of(program);
  const std::vector<std::string> values = final_values(program);
  std::vector<DataTypePtr> declared;
  for (const Outline::Piece& piece : outline.pieces) {
    if (piece.type) {
      declared.push_back(piece.type);
    }
  }
  std::string symbols;
  std::string registers;
  for (const Outline::Piece& piece : outline.pieces) {
    if (piece.type) {
      registers += "type " + piece.type->name + " = ";
      print_structure(*piece.type, registers);
      registers += '\n';
    } else if (piece.function) {
      symbols +=
          "function " + piece.function->symbol->name + type_text(*piece.function->symbol) + '\n';
    }
    for (std::size_t index = piece.first_global; index < piece.first_global + piece.global_count;
         ++index) {
      const Global& global = outline.globals[index];
      std::string& table =
          global.annotation || global.types.has_only_objects() ? registers : symbols;
      table += values.empty() ? global.name + ": " + types_text(global, declared) : values[index];
      table += '\n';
    }
  }
  return {{".symbol", std::move(symbols)},
          {".register", std::move(registers)},
          {".out", quadruples(outline)}};
}

}  // namespace pasqal::lang::ajs
