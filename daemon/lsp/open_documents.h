#pragma once

#include <map>
#include <set>
#include <string>
#include <utility>

#include "daemon/lsp/document.h"
#include "daemon/lsp/rpc.h"

namespace pasqal::lsp {

// The editor's files, kept in step with it. Each method takes the parameters of its notification.
class OpenDocuments {
 public:
  // Without a `language`, each file's own decides.
  OpenDocuments(const Language* language, Options options)
      : language_(language), options_(std::move(options)) {}

  // Throws a `Refusal` for a file of no known language.
  void open(const Json& params);
  // A malformed change closes the file, since answers about another text could damage the user's.
  void change(const Json& params);
  void close(const Json& params);

  // Null if it is not open.
  Document* find(const std::string& uri);
  // The URIs of those opened, changed or closed since the last call.
  std::set<std::string> take_changed() { return std::exchange(changed_, {}); }

 private:
  const Language* language_;
  Options options_;
  std::map<std::string, Document> documents_;
  std::set<std::string> changed_;
};

const std::string& uri_in(const Json& params);

}  // namespace pasqal::lsp
