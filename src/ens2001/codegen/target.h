#pragma once

#include <memory>
#include <span>

#include "base/diagnostic.h"
#include "engine/options.h"
#include "engine/target.h"

namespace pasqal::ens2001 {

std::unique_ptr<Target> make_target(const Options& options);

// Of the diagnostics that building and running can give. The examples are in PasQal.
std::span<const Explanation> target_explanations();

}  // namespace pasqal::ens2001
