#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/fingerprint.h"
#include "daemon/disk/sources.h"
#include "engine/target.h"
#include "protocol/request.h"

namespace pasqal::daemon {

struct Destination {
  std::string path;  // Absolute.
  std::string name;  // What answers call it.
};

Destination destination_of(const Source& source, std::string_view extension,
                           const protocol::Request& request);

// Of every file that a good build of `source` writes.
std::vector<Destination> destinations_of(const Source& source, const protocol::Request& request);

bool writes_to_standard_output(const protocol::Request& request);

// Makes the artifact's destination hold its bytes, and leaves it untouched if it does already.
// Throws a `Failure` if that cannot be done, or would replace a file that we did not generate.
// Gives the destination's path.
std::string write_output(const Source& source, const Artifact& artifact,
                         const protocol::Request& request);

// Enough to tell later whether a file still holds some bytes.
struct Digest {
  std::size_t size = 0;
  Fingerprint fingerprint;

  static Digest of(std::string_view bytes) { return {bytes.size(), Fingerprint().add(bytes)}; }
  bool matches_file(const std::string& path) const;

  bool operator==(const Digest&) const = default;
};

}  // namespace pasqal::daemon
