#pragma once

#include <memory>

#include "base/fingerprint.h"

namespace pasqal {

// A language's own data, which the shared layers carry without reading. Like all that is cached,
// it never changes and holds no absolute position.
struct Attachment {
  virtual ~Attachment() = default;

  Fingerprint fingerprint;  // Of its contents, if units can ask for it.
};

using AttachmentPtr = std::shared_ptr<const Attachment>;

}  // namespace pasqal
