#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/options.h"
#include "engine/predecessors.h"
#include "engine/symbol_table.h"
#include "engine/target.h"
#include "engine/unit.h"
#include "syntax/parsed_text.h"

namespace pasqal {

// One pass of a front end over one version of a file, and the front end's only way to the world.
//
// The front end hands over its work in units, and the checker runs only those that it has no valid
// result for. So a unit's work may read its own text, the options and what the checker answers, and
// nothing else; and all that it does must go through the checker. Spans are in the tree's text.
class Checker {
 public:
  using Work = std::function<void()>;

  struct Outcome {
    UnitPtr file;  // Its one child is the program's scope.
    std::vector<Recompiled> recompiled;
  };

  // `previous` is the last outcome's `file`, if there was one.
  Checker(const syntax::ParsedText& parsed, const Options& options, UnitPtr previous);
  Outcome finish() &&;

  // Units.

  // `work` calls `part` and, for nested scopes, `scope`. Then it may judge `bindings`.
  void scope(Span span, const std::function<std::string()>& name, const Work& work);
  void part(Role role, Span span, const Work& work);
  // A body's quadruples.
  void produce(ir::Procedure procedure);
  // Keeps the language's own result with the current unit.
  void attach(AttachmentPtr attachment) { frames_.back().unit.attachment = std::move(attachment); }
  // That of the `scope` or `part` that has just returned, whether it ran or not.
  template <typename Result>
  std::shared_ptr<const Result> last_attachment() const {
    return std::static_pointer_cast<const Result>(
        frames_.back().unit.children.back().unit->attachment);
  }
  // The names that `work` declares end with it. They belong to the current scope, and so clash with
  // its other names.
  void block(Span span, const Work& work);

  const Options& options() const { return options_; }
  const std::string& scope_name() const { return scopes_.back().name; }
  std::int32_t level() const { return static_cast<std::int32_t>(scopes_.size()) - 2; }
  Span unit_span() const { return frames_.back().span; }
  std::string_view text(Span span) const { return span.in(parsed_.tree().text()); }

  // Names.

  enum class Home : std::uint8_t { ThisScope, EnclosingScope };

  // Completes a symbol, without making it visible. A field's `record` sets it apart from others.
  SymbolPtr define(Symbol draft, const syntax::Node& name, Home home = Home::ThisScope,
                   std::string_view record = {});
  // For a name that is only part of a token.
  SymbolPtr define(Symbol draft, Span name, Home home, std::string_view record);
  // Makes it visible, or reports that its scope has one of that name, which stays in force. A
  // header declares its subprogram before any parameter.
  bool declare(const SymbolPtr& symbol, const syntax::Node& name);
  // Makes it visible, whatever it hides.
  void bind(SymbolPtr symbol, Span name) { table_.push({std::move(symbol), name}); }

  // A fact is what one part of a file must know of another, beyond its declarations. It is filed
  // under a name, in a space of its own, and a unit that recalls it depends on it.
  void publish(std::string_view name, std::uint8_t space, AttachmentPtr fact);
  // Null if there is none.
  const Attachment* recall(std::string_view name, std::uint8_t space);

  // Null if there is none. The pointer is good until the symbol's scope ends.
  const Symbol* find(std::string_view name, Uses uses = {}, std::uint8_t space = 0);
  // Among the names of the current scope alone.
  const Symbol* find_here(std::string_view name, std::uint8_t space = 0);
  // Finds what a name in the text means, notes the mention, and reports it if it is undeclared.
  const Symbol* resolve(const syntax::Node& name, Uses uses, std::uint8_t space = 0);
  void mention(Span span, const Symbol& symbol);
  Fingerprint key_of(std::string_view name, std::uint8_t space = 0) const;

  // The current scope's names so far. A body may depend on the variables among them.
  std::span<const Binding> bindings() const { return table_.at_level(level()); }

  // Diagnostics.

  void report(Diagnostic diagnostic);
  // With a note at the declaration of `origin`. The note's argument is the symbol's name.
  void report(Diagnostic diagnostic, const Symbol& origin, const Message& note);

  // In the current unit so far.
  bool has_errors() const { return frames_.back().unit.has_errors; }

  // Whether syntax recovery guessed or made up something in this part of the current unit.
  bool is_damaged(Span span) const;
  // Whether a name or literal is not the author's, but stands in for a missing or malformed one.
  bool is_made_up(const syntax::Node& token) const;

  // While one lives, nothing is reported: for a construct that may not be what its author meant.
  class Hush {
   public:
    Hush(Checker& checker, bool active) : checker_(checker), before_(checker.hushed_) {
      checker.hushed_ = before_ || active;
    }
    ~Hush() { checker_.hushed_ = before_; }
    Hush(const Hush&) = delete;
    Hush& operator=(const Hush&) = delete;

   private:
    Checker& checker_;
    bool before_;
  };

 private:
  // A unit in the making.
  struct Frame {
    Unit unit;
    Span span;
    SymbolTable::Index first_binding;  // Those below are outside it.
    std::int32_t outer_level;          // No scope outside it is deeper.

    bool depends_on(SymbolTable::Index answer, std::int32_t lowest_level) const {
      return answer < first_binding && lowest_level <= outer_level;
    }
  };

  struct OpenScope {
    std::string name;
    Fingerprint identity;
    Predecessors predecessors;
    bool is_new = true;
    bool listed = false;  // Among the recompiled.
  };

  Unit describe(Role role, Span span) const;
  bool reuse(const Unit& wanted, Span span);
  const Lookup* first_stale(const Unit& unit) const;
  void begin(Unit unit, Span span);
  void end();
  void adopt(UnitPtr child, Span span);
  void list_as_recompiled(const Unit& wanted);

  const Symbol* look_up(std::string_view name, Fingerprint key, std::int32_t lowest_level,
                        Uses uses, bool is_fact = false);
  SymbolPtr complete(Symbol draft, std::string_view name, Home home, std::string_view record) const;
  void add(Finding finding);

  const syntax::ParsedText& parsed_;
  const Options& options_;
  UnitPtr previous_;
  SymbolTable table_;
  std::deque<Frame> frames_;
  std::deque<OpenScope> scopes_;  // The first stands for the file.
  std::vector<Recompiled> recompiled_;
  bool hushed_ = false;
};

}  // namespace pasqal
