#include "daemon/lsp/open_documents.h"

#include <algorithm>

#include "daemon/disk/sources.h"
#include "lang/languages.h"

namespace pasqal::lsp {
namespace {

constexpr Message kUnknownLanguage{
    "cannot tell the language of `{0}`; set its file type, or start the server with `--language`",
    "no se sabe el lenguaje de `{0}`; elige su tipo de fichero, o inicia el servidor con "
    "`--language`"};
constexpr Message kOutOfStep{"a change to `{0}` could not be applied; close it and open it again",
                             "no se pudo aplicar un cambio a `{0}`; ciérralo y vuelve a abrirlo"};

const Language& language_of(const std::string& uri, const std::string& language_id) {
  if (const Language* named = language_named(language_id)) {
    return *named;
  }
  const std::string extension = uri.substr(std::min(uri.rfind('.'), uri.size()));
  if (const Language* implied = language_for_extension(extension)) {
    return *implied;
  }
  throw Refusal(ErrorCode::InvalidParams, kUnknownLanguage, {uri});
}

}  // namespace

const std::string& uri_in(const Json& params) {
  return params.at("textDocument").at("uri").get_ref<const std::string&>();
}

void OpenDocuments::open(const Json& params) {
  close(params);
  const std::string& uri = uri_in(params);
  const Json& item = params.at("textDocument");
  const Language& language =
      language_ != nullptr ? *language_ : language_of(uri, item.value("languageId", ""));
  Document& document =
      documents_.try_emplace(uri, uri, language, daemon::options_for(language, options_))
          .first->second;
  changed_.insert(uri);
  try {
    document.apply(item);
    document.set_version(item.value("version", std::int64_t{0}));
  } catch (const std::exception&) {
    documents_.erase(uri);
    throw;
  }
}

void OpenDocuments::change(const Json& params) {
  const std::string& uri = uri_in(params);
  Document* document = find(uri);
  if (document == nullptr) {
    return;
  }
  changed_.insert(uri);
  try {
    for (const Json& change : params.at("contentChanges").get_ref<const Json::array_t&>()) {
      document->apply(change);
    }
    document->set_version(params.at("textDocument").value("version", document->version()));
  } catch (const std::exception&) {
    documents_.erase(uri);
    throw Refusal(ErrorCode::InvalidParams, kOutOfStep, {uri});
  }
}

void OpenDocuments::close(const Json& params) {
  if (documents_.erase(uri_in(params)) > 0) {
    changed_.insert(uri_in(params));
  }
}

Document* OpenDocuments::find(const std::string& uri) {
  const auto found = documents_.find(uri);
  return found == documents_.end() ? nullptr : &found->second;
}

}  // namespace pasqal::lsp
