#include "lsp/editor.h"

#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <bit>
#include <csignal>
#include <ranges>
#include <stdexcept>
#include <utility>

namespace pasqal::lsp_test {
namespace {

constexpr int kHangMilliseconds = 300'000;
constexpr std::string_view kCursor = "¦";

struct Walker {
  std::string_view text;
  std::size_t offset = 0;
  int line = 0;
  int character = 0;

  void step() {
    const std::string_view rest = text.substr(offset);
    if (rest[0] == '\r' || rest[0] == '\n') {
      offset += rest.starts_with("\r\n") ? 2 : 1;
      ++line;
      character = 0;
      return;
    }
    const int bytes = std::max(1, std::countl_one(static_cast<unsigned char>(rest[0])));
    offset += bytes;
    character += bytes == 4 ? 2 : 1;
  }
};

}  // namespace

Connection::Connection(Words flags) {
  std::array<int, 2> ends{};
  socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data());
  socket_ = ends[0];
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  flags.insert(flags.begin(), {PASQAL_PROGRAM, "lsp"});
  std::vector<char*> arguments;
  for (std::string& word : flags) {
    arguments.push_back(word.data());
  }
  arguments.push_back(nullptr);
  setenv("LC_ALL", "C", 1);
  const int failure =
      posix_spawn(&pid_, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  if (failure != 0) {
    throw std::runtime_error("cannot start " PASQAL_PROGRAM);
  }
}

Connection::~Connection() {
  if (pid_ != 0) {
    kill(pid_, SIGKILL);
    waitpid(pid_, nullptr, 0);
  }
  close(socket_);
}

void Connection::write(std::string_view bytes) const {
  if (std::cmp_not_equal(::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL), bytes.size())) {
    throw std::runtime_error("the server stopped reading");
  }
}

void Connection::send(const std::string& body) const {
  write("Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body);
}

void Connection::notify(const std::string& method, const Json& params) const {
  send(Json{{"jsonrpc", "2.0"}, {"method", method}, {"params", params}}.dump());
}

Json Connection::receive() {
  constexpr std::string_view kHeader = "Content-Length: ";
  while (true) {
    if (const std::size_t gap = unread_.find("\r\n\r\n"); gap != std::string::npos) {
      const std::size_t size = std::stoul(unread_.substr(kHeader.size(), gap));
      if (unread_.starts_with(kHeader) && unread_.size() >= gap + 4 + size) {
        Json message = Json::parse(unread_.substr(gap + 4, size));
        unread_.erase(0, gap + 4 + size);
        return message;
      }
    }
    pollfd wanted{socket_, POLLIN, 0};
    std::array<char, 1 << 16> chunk{};
    const ssize_t count =
        poll(&wanted, 1, kHangMilliseconds) > 0 ? read(socket_, chunk.data(), chunk.size()) : 0;
    if (count <= 0) {
      throw std::runtime_error("the server ended or hangs");
    }
    unread_.append(chunk.data(), count);
  }
}

Json Connection::request(const std::string& method, const Json& params) {
  send(Json{{"jsonrpc", "2.0"}, {"id", ++last_id_}, {"method", method}, {"params", params}}.dump());
  while (true) {
    Json message = receive();
    if (message.contains("id") && message["id"] == last_id_) {
      return message;
    }
    notices.push_back(std::move(message));
  }
}

int Connection::finish() {
  shutdown(socket_, SHUT_WR);
  int status = 0;
  waitpid(std::exchange(pid_, 0), &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

Editor::Editor(Words flags, const Json& settings) : Connection(std::move(flags)) {
  request("initialize", settings);
  notify("initialized");
}

void Editor::open(std::string text, const std::string& name, const std::string& language) {
  cursor_ = std::min(text.find(kCursor), text.size());
  text_ = std::move(text.erase(cursor_, kCursor.size()));
  uri_ = "file:///nowhere/" + name;
  const Json item{
      {"uri", uri_}, {"languageId", language}, {"version", ++version_}, {"text", text_}};
  notify("textDocument/didOpen", {{"textDocument", item}});
}

void Editor::change(const Json& range, const std::string& text) {
  const std::size_t begin = offset_at(range.at("start"));
  text_.replace(begin, offset_at(range.at("end")) - begin, text);
  cursor_ = begin + text.size();
  notify("textDocument/didChange",
         {{"textDocument", {{"uri", uri_}, {"version", ++version_}}},
          {"contentChanges", Json::array({{{"range", range}, {"text", text}}})}});
}

void Editor::apply(const Json& edit) {
  const Json& changes = edit.at("changes").at(uri_);
  for (std::size_t left = changes.size(); left > 0; --left) {
    change(changes[left - 1].at("range"), changes[left - 1].at("newText"));
  }
}

Json Editor::ask(const std::string& feature, Json params) {
  const Json position = position_at(cursor_);
  params.emplace("textDocument", Json{{"uri", uri_}});
  params.emplace("position", position);
  params.emplace("range", Json{{"start", position}, {"end", position}});
  const Json response = request("textDocument/" + feature, params);
  return response.at(response.contains("error") ? "error" : "result");
}

Json Editor::diagnostics() {
  ask("definition");
  for (const Json& notice : std::views::reverse(notices)) {
    if (notice.value("method", "") == "textDocument/publishDiagnostics" &&
        notice.at("params").at("uri") == uri_) {
      return notice.at("params").at("diagnostics");
    }
  }
  throw std::runtime_error("no diagnostics were published");
}

std::string Editor::text_in(const Json& range) const {
  const std::size_t begin = offset_at(range.at("start"));
  return text_.substr(begin, offset_at(range.at("end")) - begin);
}

Json Editor::position_at(std::size_t offset) const {
  Walker walker{text_};
  while (walker.offset < std::min(offset, text_.size())) {
    walker.step();
  }
  return {{"line", walker.line}, {"character", walker.character}};
}

std::size_t Editor::offset_at(const Json& position) const {
  const std::pair<int, int> wanted{position.at("line"), position.at("character")};
  Walker walker{text_};
  while (walker.offset < text_.size() && std::pair(walker.line, walker.character) < wanted) {
    walker.step();
  }
  return walker.offset;
}

Json make_range(int line, int character, int end_line, int end_character) {
  return {{"start", {{"line", line}, {"character", character}}},
          {"end", {{"line", end_line}, {"character", end_character}}}};
}

Words each(const Json& objects, const std::string& key) {
  Words values;
  for (const Json& object : objects) {
    values.push_back(object.value(key, ""));
  }
  return values;
}

}  // namespace pasqal::lsp_test
