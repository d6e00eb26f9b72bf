#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "base/diagnostic.h"
#include "engine/options.h"
#include "engine/target.h"

namespace pasqal {

namespace syntax {
class Grammar;
}
class FrontEnd;

// All that the engine and the daemon know of a language. It holds no state of any file, so
// threads share it.
class Language {
 public:
  virtual ~Language() = default;

  virtual std::string_view name() const = 0;
  virtual std::string_view extension() const = 0;  // With its dot, in lower case.
  virtual std::span<const std::string_view> targets() const = 0;
  virtual std::span<const std::string_view> specs() const = 0;
  virtual std::span<const Explanation> explanations() const = 0;

  // The extensions of the files that a build writes beside a source.
  virtual std::span<const std::string_view> outputs(const Options& options) const = 0;
  // For outputs that have no room for a mark: whether a file that begins so may be one of them.
  virtual bool resembles_output(std::string_view /*extension*/, std::string_view /*head*/) const {
    return false;
  }

  virtual const syntax::Grammar& grammar() const = 0;
  virtual const FrontEnd& front_end() const = 0;
  virtual std::unique_ptr<Target> make_target(const Options& options) const = 0;
};

}  // namespace pasqal
