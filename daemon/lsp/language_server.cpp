#include "daemon/lsp/language_server.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <string>
#include <string_view>

#include "daemon/disk/sources.h"
#include "daemon/lsp/features.h"
#include "daemon/lsp/open_documents.h"
#include "daemon/lsp/transport.h"

namespace pasqal::lsp {
namespace {

constexpr Message kMessageTooLarge{"a message of more than {0} MiB was dropped",
                                   "se descartó un mensaje de más de {0} MiB"};
constexpr Message kNoMethod{"the message names no method", "el mensaje no nombra ningún método"};
constexpr Message kBadId{"an id must be a number or a string",
                         "un id debe ser un número o una cadena"};
constexpr Message kUnknownMethod{"there is no method `{0}`", "no existe el método `{0}`"};
constexpr Message kNotInitialized{"`initialize` must come first", "`initialize` debe ir primero"};
constexpr Message kInitializedTwice{"`initialize` was sent already", "`initialize` ya se envió"};
constexpr Message kShutDown{"the server is shut down", "el servidor está apagado"};
constexpr Message kBadParams{"malformed parameters: {0}", "parámetros mal formados: {0}"};
constexpr Message kVerbatim{"{0}", "{0}"};

struct Feature {
  std::string_view method;
  Json (*answer)(const Query&);
};

constexpr auto kFeatures = std::to_array<Feature>({
    {"textDocument/codeAction", code_actions},
    {"textDocument/completion", completion},
    {"textDocument/definition", definition},
    {"textDocument/documentHighlight", document_highlights},
    {"textDocument/documentSymbol", document_symbols},
    {"textDocument/hover", hover},
    {"textDocument/prepareRename", prepare_rename},
    {"textDocument/references", references},
    {"textDocument/rename", rename},
    {"textDocument/semanticTokens/full", semantic_tokens},
});

Json capabilities() {
  constexpr int kIncremental = 2;
  return {{"positionEncoding", "utf-16"},
          {"textDocumentSync", {{"openClose", true}, {"change", kIncremental}}},
          {"codeActionProvider", {{"codeActionKinds", Json::array({"quickfix"})}}},
          {"completionProvider", {{"triggerCharacters", Json::array({"."})}}},
          {"definitionProvider", true},
          {"documentHighlightProvider", true},
          {"documentSymbolProvider", true},
          {"hoverProvider", true},
          {"referencesProvider", true},
          {"renameProvider", {{"prepareProvider", true}}},
          {"semanticTokensProvider", {{"legend", semantic_token_legend()}, {"full", true}}}};
}

// Null where the path leads nowhere.
const Json& member(const Json& object, const char* path) {
  static const Json kNull;
  const Json::json_pointer pointer(path);
  return object.contains(pointer) ? object.at(pointer) : kNull;
}

Refusal as_refusal(const std::exception& exception) {
  if (const auto* refusal = dynamic_cast<const Refusal*>(&exception)) {
    return *refusal;
  }
  if (dynamic_cast<const Json::exception*>(&exception) != nullptr) {
    return {ErrorCode::InvalidParams, kBadParams, {exception.what()}};
  }
  return {ErrorCode::InternalError, kVerbatim, {daemon::describe(exception, "lsp")}};
}

bool names_a_locale(const std::string& argument) {
  return argument == "--lang" || argument.starts_with("--lang=");
}

class LanguageServer {
 public:
  explicit LanguageServer(const client::Invocation& invocation)
      : documents_(daemon::chosen_language(invocation.request), invocation.request.options),
        preferences_{invocation.request.locale, invocation.request.warnings_as_errors},
        locale_is_fixed_(std::ranges::any_of(invocation.arguments, names_a_locale)) {}

  // False if the editor left without asking for a shutdown.
  bool run() {
    while (!exiting_) {
      const std::optional<Transport::Incoming> incoming = transport_.receive();
      if (!incoming) {
        break;
      }
      handle(*incoming);
      if (!transport_.has_input()) {
        publish_diagnostics();
      }
    }
    return phase_ == Phase::ShutDown;
  }

 private:
  enum class Phase : std::uint8_t { New, Serving, ShutDown };

  void handle(const Transport::Incoming& incoming) {
    Json id;
    bool is_notification = false;
    try {
      if (incoming.too_large) {
        throw Refusal(ErrorCode::InvalidRequest, kMessageTooLarge,
                      {std::to_string(kMaxMessageBytes >> 20)});
      }
      const Json message = parse_message(incoming.body);
      if (message.contains("result") || message.contains("error")) {
        return;  // An answer, though the server asks nothing.
      }
      if (member(message, "/id").is_structured() || member(message, "/id").is_boolean()) {
        throw Refusal(ErrorCode::InvalidRequest, kBadId);
      }
      id = member(message, "/id");
      const auto* method = member(message, "/method").get_ptr<const std::string*>();
      if (method == nullptr) {
        throw Refusal(ErrorCode::InvalidRequest, kNoMethod);
      }
      is_notification = !message.contains("id");
      if (is_notification) {
        take_notice(*method, member(message, "/params"));
      } else {
        send({{"id", id}, {"result", answer(*method, member(message, "/params"))}});
      }
    } catch (const std::exception& exception) {
      if (is_notification) {
        show_error(exception);
      } else {
        const Refusal refusal = as_refusal(exception);
        const std::string& text = refusal.phrase().in(preferences_.locale);
        send({{"id", id}, {"error", {{"code", refusal.code()}, {"message", text}}}});
      }
    }
  }

  void take_notice(const std::string& method, const Json& params) {
    exiting_ = method == "exit";
    if (phase_ != Phase::Serving) {
      return;
    }
    if (method == "textDocument/didOpen") {
      documents_.open(params);
    } else if (method == "textDocument/didChange") {
      documents_.change(params);
    } else if (method == "textDocument/didClose") {
      documents_.close(params);
    }
  }

  Json answer(const std::string& method, const Json& params) {
    if (phase_ == Phase::ShutDown) {
      throw Refusal(ErrorCode::InvalidRequest, kShutDown);
    }
    if (method == "initialize") {
      return initialize(params);
    }
    if (phase_ == Phase::New) {
      throw Refusal(ErrorCode::ServerNotInitialized, kNotInitialized);
    }
    publish_diagnostics();
    if (method == "shutdown") {
      phase_ = Phase::ShutDown;
      return nullptr;
    }
    const auto* feature = std::ranges::find(kFeatures, method, &Feature::method);
    if (feature == kFeatures.end()) {
      throw Refusal(ErrorCode::MethodNotFound, kUnknownMethod, {excerpt(method)});
    }
    Document* document = documents_.find(uri_in(params));
    if (document == nullptr) {
      return nullptr;
    }
    document->compile();
    return feature->answer({*document, params, preferences_});
  }

  Json initialize(const Json& params) {
    if (phase_ != Phase::New) {
      throw Refusal(ErrorCode::InvalidRequest, kInitializedTwice);
    }
    const auto* tag = member(params, "/locale").get_ptr<const std::string*>();
    if (tag != nullptr && !locale_is_fixed_) {
      preferences_.locale = client::locale_named(*tag);
    }
    const Json& formats = member(params, "/capabilities/textDocument/hover/contentFormat");
    preferences_.markdown = std::find(formats.begin(), formats.end(), "markdown") != formats.end();
    phase_ = Phase::Serving;
    return {{"capabilities", capabilities()}, {"serverInfo", {{"name", "pasqal"}}}};
  }

  void publish_diagnostics() {
    for (const std::string& uri : documents_.take_changed()) {
      Json params{{"uri", uri}, {"diagnostics", Json::array()}};
      try {
        if (Document* document = documents_.find(uri)) {
          params["version"] = document->version();
          document->compile();
          params["diagnostics"] = list_diagnostics(*document, preferences_);
        }
      } catch (const std::exception& exception) {
        show_error(exception);
      }
      send({{"method", "textDocument/publishDiagnostics"}, {"params", std::move(params)}});
    }
  }

  void show_error(const std::exception& exception) {
    constexpr int kErrorMessage = 1;
    const std::string text = as_refusal(exception).phrase().in(preferences_.locale);
    send({{"method", "window/showMessage"},
          {"params", {{"type", kErrorMessage}, {"message", text}}}});
  }

  void send(Json message) {
    message["jsonrpc"] = "2.0";
    transport_.send(serialise(message));
  }

  Transport transport_{STDIN_FILENO, STDOUT_FILENO};
  OpenDocuments documents_;
  Preferences preferences_;
  bool locale_is_fixed_;
  Phase phase_ = Phase::New;
  bool exiting_ = false;
};

}  // namespace

protocol::Answer serve_editor(const client::Invocation& invocation) {
  daemon::check_flags(invocation.request);
  std::signal(SIGPIPE, SIG_IGN);
  const bool orderly = LanguageServer(invocation).run();
  // The protocol asks for exit status 1 after an `exit` with no `shutdown`.
  return {.exit = orderly ? protocol::ExitCode::Success : protocol::ExitCode::SourceErrors};
}

}  // namespace pasqal::lsp
