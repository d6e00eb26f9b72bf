#pragma once

#include "base/diagnostic.h"
#include "engine/checker.h"
#include "syntax/tree.h"

namespace pasqal {

// A language's meaning: it checks a tree and lowers it to quadruples. It holds no state.
class FrontEnd {
 public:
  virtual ~FrontEnd() = default;

  // Makes one call of `checker.scope`, for the whole program.
  virtual void check(const syntax::Node& root, Checker& checker) const = 0;

  // Whether the course's own compilers give up at this error, as `--stop-early` does.
  virtual bool stops_at(const Diagnostic& error) const = 0;

  // Whether each use of an undeclared name is an error, and not just the first in its scope.
  virtual bool reports_each_undeclared_use() const { return false; }
};

}  // namespace pasqal
