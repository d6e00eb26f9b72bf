#pragma once

#include <initializer_list>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "daemon/support/failure.h"

// JSON-RPC, as the Language Server Protocol uses it.
namespace pasqal::lsp {

using Json = nlohmann::json;

enum class ErrorCode {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  InternalError = -32603,
  ServerNotInitialized = -32002,
  RequestFailed = -32803,
};

// Why a request gets an error for its answer.
class Refusal : public daemon::Failure {
 public:
  Refusal(ErrorCode code, const Message& message, std::initializer_list<Phrase> arguments = {})
      : Failure(message, arguments), code_(code) {}

  ErrorCode code() const { return code_; }

 private:
  ErrorCode code_;
};

// Throws a `Refusal`. Stray bytes and halves of surrogate pairs, which editors do send, become
// U+FFFD: to refuse them would lose an edit.
Json parse_message(std::string_view body);

std::string serialise(const Json& message);

}  // namespace pasqal::lsp
