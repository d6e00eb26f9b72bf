#include "optimiser/call_graph.h"

#include <algorithm>
#include <limits>
#include <string_view>
#include <unordered_map>

namespace pasqal::optimiser {
namespace {

// Tarjan's strongly connected components, with a stack of its own: call chains can be very long.
class CycleFinder {
 public:
  explicit CycleFinder(const ir::Program& program)
      : program_(program), lowest_(program.scopes.size()), reentrant_(program.scopes.size()) {
    scope_named_.reserve(program.scopes.size());
    for (std::size_t scope = 0; scope < program.scopes.size(); ++scope) {
      scope_named_.emplace(program.scopes[scope].procedure->name, scope);
    }
  }

  std::vector<std::vector<bool>> run() {
    for (std::size_t root = 0; root < lowest_.size(); ++root) {
      if (lowest_[root] == kUnseen) {
        enter(root);
      }
      while (!path_.empty()) {
        advance();
      }
    }
    return std::move(reentrant_);
  }

 private:
  static constexpr std::size_t kUnseen = 0;
  static constexpr std::size_t kFinished = std::numeric_limits<std::size_t>::max();

  struct Visit {
    std::size_t scope;
    std::size_t depth;  // In `open_`, from 1.
    std::size_t next_callee = 0;
  };

  void enter(std::size_t scope) {
    open_.push_back(scope);
    lowest_[scope] = open_.size();
    path_.push_back({scope, open_.size()});
  }

  void advance() {
    Visit& visit = path_.back();
    const std::vector<std::string>& callees = program_.scopes[visit.scope].procedure->callees;
    if (visit.next_callee == callees.size()) {
      leave(visit);
      path_.pop_back();
      return;
    }
    const std::size_t callee = scope_named_.at(callees[visit.next_callee]);
    if (lowest_[callee] == kUnseen) {
      enter(callee);  // This edge is looked at again once the callee is done.
      return;
    }
    // A callee that is still open is in the same component as its caller.
    reentrant_[visit.scope].push_back(lowest_[callee] != kFinished);
    lowest_[visit.scope] = std::min(lowest_[visit.scope], lowest_[callee]);
    ++visit.next_callee;
  }

  void leave(const Visit& visit) {
    if (lowest_[visit.scope] < visit.depth) {
      return;
    }
    while (open_.size() >= visit.depth) {
      lowest_[open_.back()] = kFinished;
      open_.pop_back();
    }
  }

  const ir::Program& program_;
  std::unordered_map<std::string_view, std::size_t> scope_named_;
  std::vector<std::size_t> lowest_;  // The shallowest open scope that each is known to reach.
  std::vector<std::vector<bool>> reentrant_;
  std::vector<std::size_t> open_;
  std::vector<Visit> path_;
};

}  // namespace

std::vector<std::vector<bool>> find_reentrant_calls(const ir::Program& program) {
  return CycleFinder(program).run();
}

}  // namespace pasqal::optimiser
