#pragma once

#include <sys/types.h>

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace pasqal::lsp_test {

using Json = nlohmann::json;
using Words = std::vector<std::string>;

// A real `pasqal lsp`, and the client's end of the protocol. A wait that never ends throws.
class Connection {
 public:
  explicit Connection(Words flags = {});
  ~Connection();
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;

  void write(std::string_view bytes) const;
  void send(const std::string& body) const;
  void notify(const std::string& method, const Json& params = {}) const;
  Json receive();
  // The whole response. Notifications that come first go to `notices`.
  Json request(const std::string& method, const Json& params = {});
  // Closes the server's input, and gives its exit status.
  int finish();

  std::vector<Json> notices;

 private:
  pid_t pid_ = 0;
  int socket_ = -1;
  int last_id_ = 0;
  std::string unread_;
};

// An editor with one file. In a text given to it, `¦` is the cursor.
class Editor : public Connection {
 public:
  explicit Editor(Words flags = {}, const Json& settings = Json::object());

  void open(std::string text, const std::string& name = "a.p", const std::string& language = "");
  void change(const Json& range, const std::string& text);
  // Applies a `WorkspaceEdit`.
  void apply(const Json& edit);

  // Asks about the cursor. The answer is the result, or else the error.
  Json ask(const std::string& feature, Json params = Json::object());
  // The last ones published, once every edit is in.
  Json diagnostics();

  const std::string& uri() const { return uri_; }
  const std::string& text() const { return text_; }
  std::string text_in(const Json& range) const;
  void move_to(std::size_t offset) { cursor_ = offset; }
  // These count for themselves, with none of the server's code.
  Json position_at(std::size_t offset) const;
  std::size_t offset_at(const Json& position) const;

 private:
  std::string uri_;
  std::string text_;
  std::size_t cursor_ = 0;
  int version_ = 0;
};

Json make_range(int line, int character, int end_line, int end_character);

// One string from each object of a list.
Words each(const Json& objects, const std::string& key);

}  // namespace pasqal::lsp_test
