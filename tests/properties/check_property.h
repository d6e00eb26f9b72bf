#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <sstream>
#include <string>
#include <unordered_map>

#include "properties/settings.h"

namespace pasqal::properties {

// Like `rc::check`, with our seed and count in place of RapidCheck's random ones.
template <typename Property>
void check_property(int count, const Property& property) {
  rc::detail::TestParams parameters;
  parameters.seed = seed();
  parameters.maxSuccess = count;
  rc::detail::TestListenerAdapter silent;
  const std::unordered_map<std::string, rc::detail::Reproduce> no_replays;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters,
                                                silent, no_replays);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  EXPECT_TRUE(result.template is<rc::detail::SuccessResult>())
      << "With PASQAL_SEED=" << seed() << ": " << report.str();
}

}  // namespace pasqal::properties
