#include "protocol/wire.h"

#include <type_traits>
#include <utility>

namespace pasqal::protocol {
namespace {

constexpr std::string_view kMagic = "PSQL";
constexpr std::size_t kNumberBytes = 4;

template <typename T>
concept Scalar = std::is_integral_v<T> || std::is_enum_v<T>;

class Writer {
 public:
  explicit Writer(std::string& bytes) : bytes_(bytes) {}

  void field(std::uint32_t number) {
    for (std::size_t byte = 0; byte < kNumberBytes; ++byte) {
      bytes_ += static_cast<char>(number >> (8 * byte));
    }
  }
  template <Scalar T>
  void field(T value, T /*highest*/) {
    field(static_cast<std::uint32_t>(value));
  }
  void field(const std::string& text) {
    field(static_cast<std::uint32_t>(text.size()));
    bytes_ += text;
  }
  void field(const std::vector<std::string>& texts) {
    field(static_cast<std::uint32_t>(texts.size()));
    for (const std::string& text : texts) {
      field(text);
    }
  }

 private:
  std::string& bytes_;
};

// After its first failure it reads zeros and empty texts.
class Reader {
 public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  bool failed() const { return failed_; }
  std::string_view rest() const { return rest_; }

  std::string_view take(std::size_t length) {
    failed_ = failed_ || length > rest_.size();
    const std::string_view taken = rest_.substr(0, failed_ ? 0 : length);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  std::uint32_t number() {
    const std::string_view bytes = take(kNumberBytes);
    std::uint32_t value = 0;
    for (std::size_t byte = 0; byte < bytes.size(); ++byte) {
      value |= std::uint32_t{static_cast<unsigned char>(bytes[byte])} << (8 * byte);
    }
    return value;
  }

  void field(std::uint32_t& value) { value = number(); }
  template <Scalar T>
  void field(T& value, T highest) {
    const std::uint32_t raw = number();
    failed_ = failed_ || raw > static_cast<std::uint32_t>(highest);
    value = static_cast<T>(failed_ ? 0 : raw);
  }
  void field(std::string& text) { text = take(number()); }
  void field(std::vector<std::string>& texts) {
    for (std::uint32_t left = number(); left > 0 && !failed_; --left) {
      field(texts.emplace_back());
    }
  }

 private:
  std::string_view rest_;
  bool failed_ = false;
};

template <typename T, typename Plain>
concept MaybeConst = std::is_same_v<std::remove_const_t<T>, Plain>;

// Each layout is written once, for both directions. A change to one needs a new `kVersion`.
void transfer(auto& wire, MaybeConst<Request> auto& request) {
  wire.field(request.command, Command::Watch);
  wire.field(request.working_directory);
  wire.field(request.paths);
  wire.field(request.language);
  wire.field(request.options.optimisation, 1);
  wire.field(request.options.target);
  wire.field(request.options.spec);
  wire.field(request.options.stop_early, true);
  wire.field(request.warnings_as_errors, true);
  wire.field(request.format, report::Format::Json);
  wire.field(request.locale, Locale::Spanish);
  wire.field(request.colour_out, true);
  wire.field(request.colour_err, true);
  wire.field(request.output);
  wire.field(request.out_dir);
  wire.field(request.force, true);
  wire.field(request.subject);
  wire.field(request.scope);
  wire.field(request.build);
}

void transfer(auto& wire, MaybeConst<Answer> auto& answer) {
  wire.field(answer.exit, ExitCode::ProgramFailed);
  wire.field(answer.out);
  wire.field(answer.err);
}

void transfer(auto& wire, MaybeConst<Progress> auto& progress) {
  wire.field(progress.done);
  wire.field(progress.total);
}

void transfer(auto& wire, MaybeConst<Declined> auto& declined) {
  wire.field(declined.restarting, true);
}

template <std::size_t... kKinds>
Frame blank_frame(std::uint32_t kind, std::index_sequence<kKinds...> /*all*/) {
  Frame frame;
  ((kind == kKinds ? void(frame.emplace<kKinds>()) : void()), ...);
  return frame;
}

}  // namespace

std::string encode(const Frame& frame) {
  std::string payload;
  Writer payload_writer(payload);
  std::visit([&](const auto& content) { transfer(payload_writer, content); }, frame);

  std::string bytes(kMagic);
  Writer writer(bytes);
  writer.field(kVersion);
  writer.field(static_cast<std::uint32_t>(frame.index()));
  writer.field(payload);
  return bytes;
}

Decoded decode(std::string_view bytes) {
  if (!kMagic.starts_with(bytes.substr(0, kMagic.size()))) {
    return {Decoding::Malformed};
  }
  Reader reader(bytes);
  reader.take(kMagic.size());
  if (reader.number() != kVersion && !reader.failed()) {
    return {Decoding::OtherVersion};
  }
  const std::uint32_t kind = reader.number();
  if (kind >= std::variant_size_v<Frame>) {
    return {Decoding::Malformed};
  }
  Reader payload(reader.take(reader.number()));
  if (reader.failed()) {
    return {Decoding::Incomplete};
  }
  Frame frame = blank_frame(kind, std::make_index_sequence<std::variant_size_v<Frame>>());
  std::visit([&](auto& content) { transfer(payload, content); }, frame);
  if (payload.failed() || !payload.rest().empty()) {
    return {Decoding::Malformed};
  }
  return {Decoding::Complete, std::move(frame), bytes.size() - reader.rest().size()};
}

}  // namespace pasqal::protocol
