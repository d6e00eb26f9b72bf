#include "pcode/calc/bytecode.h"

#include <xxhash.h>

#include <bit>
#include <utility>

#include "pcode/calc/messages.h"
#include "pcode/calc/verifier.h"
#include "syntax/messages.h"

namespace pasqal::pcode::calc {
namespace {

constexpr std::size_t kVersionBytes = 2;
constexpr std::size_t kLengthBytes = 4;
constexpr std::size_t kChecksumBytes = 4;
constexpr std::size_t kRealBytes = 8;

// A varint has seven bits to a byte, lowest first, and the eighth set in all but the last.
constexpr unsigned kVarintBits = 7;
constexpr unsigned kMoreBytes = 1U << kVarintBits;

constexpr Message kTruncated{"it ends too soon", "termina antes de tiempo"};
constexpr Message kExtraBytes{"there are bytes after its end", "hay bytes después de su final"};
constexpr Message kWrongChecksum{"its checksum does not match", "su suma de control no coincide"};
constexpr Message kOutOfRange{"the number before byte {0} is out of range",
                              "el número anterior al byte {0} está fuera de rango"};
constexpr Message kUnsound{
    "instruction {0}, `{1}`, lacks the values or the address that it needs",
    "a la instrucción {0}, `{1}`, le faltan los valores o la dirección que necesita"};

std::uint32_t checksum_of(std::string_view bytes) {
  return XXH32(bytes.data(), bytes.size(), 0);
}

void put_fixed(std::string& bytes, std::uint64_t number, std::size_t size) {
  for (std::size_t index = 0; index < size; ++index) {
    bytes += static_cast<char>(number >> (8 * index));
  }
}

void put_varint(std::string& bytes, std::uint32_t number) {
  for (; number >= kMoreBytes; number >>= kVarintBits) {
    bytes += static_cast<char>(number | kMoreBytes);
  }
  bytes += static_cast<char>(number);
}

struct Refusal {
  Diagnostic diagnostic;
};

[[noreturn]] void refuse(const DiagnosticKind& kind, std::vector<Phrase> arguments = {}) {
  throw Refusal{{.kind = &kind, .arguments = std::move(arguments), .position = Position()}};
}

// Takes numbers from the front of a file, and refuses the file if one is missing or too large.
class Reader {
 public:
  Reader(std::string_view bytes, std::size_t offset) : bytes_(bytes), offset_(offset) {}

  std::size_t offset() const { return offset_; }
  std::size_t left() const { return bytes_.size() - offset_; }

  std::uint64_t fixed(std::size_t size) {
    if (left() < size) {
      refuse(kDamaged, {kTruncated});
    }
    std::uint64_t number = 0;
    for (std::size_t index = 0; index < size; ++index) {
      number |= std::uint64_t{static_cast<unsigned char>(bytes_[offset_++])} << (8 * index);
    }
    return number;
  }

  std::uint32_t varint(std::uint64_t highest = UINT32_MAX) {
    std::uint64_t number = 0;
    std::uint64_t byte = kMoreBytes;
    for (unsigned shift = 0; byte >= kMoreBytes && shift < 32; shift += kVarintBits) {
      byte = fixed(1);
      number |= (byte % kMoreBytes) << shift;
    }
    if (byte >= kMoreBytes || number > highest) {
      refuse(kDamaged, {Phrase(kOutOfRange, {std::to_string(offset_)})});
    }
    return static_cast<std::uint32_t>(number);
  }

  ValueType type() { return static_cast<ValueType>(varint(static_cast<int>(ValueType::Real))); }

 private:
  std::string_view bytes_;
  std::size_t offset_;
};

// Checks all that is around the body.
Reader open_body(std::string_view file) {
  if (file.size() > kMaxSourceBytes) {
    refuse(messages::kFileTooLarge, {std::to_string(kMaxSourceBytes >> 20)});
  }
  if (kMagic.starts_with(file)) {
    refuse(kDamaged, {kTruncated});
  }
  if (!file.starts_with(kMagic)) {
    refuse(kNotBytecode);
  }
  Reader header(file, kMagic.size());
  if (const std::uint64_t version = header.fixed(kVersionBytes); version != kVersion) {
    refuse(kOtherVersion, {std::to_string(version), std::to_string(kVersion)});
  }
  const std::uint64_t promised = header.fixed(kLengthBytes) + kChecksumBytes;
  if (header.left() != promised) {
    refuse(kDamaged, {header.left() < promised ? kTruncated : kExtraBytes});
  }
  const std::string_view checked = file.substr(0, file.size() - kChecksumBytes);
  if (Reader(file, checked.size()).fixed(kChecksumBytes) != checksum_of(checked)) {
    refuse(kDamaged, {kWrongChecksum});
  }
  return {checked, header.offset()};
}

Instruction read_instruction(Reader& body) {
  Instruction instruction{static_cast<Opcode>(body.varint(kOpcodes.size() - 1))};
  const OperandKind operand = info(instruction.opcode).operand;
  if (operand == OperandKind::Real) {
    instruction.operand = std::bit_cast<double>(body.fixed(kRealBytes));
  } else if (operand == OperandKind::Type) {
    instruction.operand = static_cast<std::int32_t>(body.type());
  } else if (operand != OperandKind::None) {
    instruction.operand = static_cast<std::int32_t>(body.varint(INT32_MAX));
  }
  return instruction;
}

// No room is set aside on the word of a count: the bytes must be there.
Bytecode read_body(Reader body) {
  Bytecode loaded;
  Program& program = loaded.program;
  for (std::uint32_t count = body.varint(); count > 0; --count) {
    program.variables.push_back(body.type());
  }
  for (std::uint32_t count = body.varint(); count > 0; --count) {
    program.code.push_back(read_instruction(body));
    loaded.positions.push_back({body.varint(), body.varint()});
  }
  if (body.left() > 0) {
    refuse(kDamaged, {kExtraBytes});
  }
  if (const std::optional<std::size_t> index = first_unsound_instruction(program)) {
    refuse(kDamaged,
           {Phrase(kUnsound, {std::to_string(*index), instruction_text(program.code[*index])})});
  }
  return loaded;
}

}  // namespace

std::string encode(const Program& program, std::span<const Position> positions) {
  std::string body;
  put_varint(body, program.variables.size());
  for (const ValueType type : program.variables) {
    put_varint(body, static_cast<std::uint32_t>(type));
  }
  put_varint(body, program.code.size());
  for (std::size_t index = 0; index < program.code.size(); ++index) {
    const Instruction& instruction = program.code[index];
    const OperandKind operand = info(instruction.opcode).operand;
    put_varint(body, static_cast<std::uint32_t>(instruction.opcode));
    if (operand == OperandKind::Real) {
      put_fixed(body, std::bit_cast<std::uint64_t>(std::get<double>(instruction.operand)),
                kRealBytes);
    } else if (operand != OperandKind::None) {
      put_varint(body, instruction.int_operand());
    }
    put_varint(body, positions[index].line);
    put_varint(body, positions[index].column);
  }
  return seal(body);
}

std::string seal(std::string_view body) {
  std::string file(kMagic);
  put_fixed(file, kVersion, kVersionBytes);
  put_fixed(file, body.size(), kLengthBytes);
  file += body;
  put_fixed(file, checksum_of(file), kChecksumBytes);
  return file;
}

std::variant<Bytecode, Diagnostic> decode(std::string_view file) {
  try {
    return read_body(open_body(file));
  } catch (Refusal& refusal) {
    return std::move(refusal.diagnostic);
  }
}

}  // namespace pasqal::pcode::calc
