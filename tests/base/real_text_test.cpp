#include "base/real_text.h"

#include <gtest/gtest.h>

#include <limits>

namespace pasqal {
namespace {

TEST(RealText, HasADigitOnEachSideOfThePoint) {
  EXPECT_EQ(real_text(0.0), "0.0");
  EXPECT_EQ(real_text(3.0), "3.0");
  EXPECT_EQ(real_text(5000.0), "5000.0");
  EXPECT_EQ(real_text(-0.025), "-0.025");
  EXPECT_EQ(real_text(12.75), "12.75");
}

TEST(RealText, TakesTheFewestDigitsThatItsPrecisionNeeds) {
  EXPECT_EQ(real_text(0.1 + 0.2), "0.30000000000000004");
  EXPECT_EQ(real_text(0.1F), "0.1");
  EXPECT_EQ(real_text(1.0F / 3), "0.33333334");
  EXPECT_EQ(real_text(std::numeric_limits<float>::max()), "3.4028235E38");
  EXPECT_EQ(real_text(std::numeric_limits<double>::lowest()), "-1.7976931348623157E308");
}

TEST(RealText, IsPlainFromAThousandthUpToTenMillion) {
  EXPECT_EQ(real_text(0.00099), "9.9E-4");
  EXPECT_EQ(real_text(0.001), "0.001");
  EXPECT_EQ(real_text(0.001F), "0.001");
  EXPECT_EQ(real_text(9999999.5), "9999999.5");
  EXPECT_EQ(real_text(1e7), "1.0E7");
  EXPECT_EQ(real_text(1.25e21), "1.25E21");
}

TEST(RealText, NamesTheSpecialValues) {
  EXPECT_EQ(real_text(-0.0), "-0.0");
  EXPECT_EQ(real_text(std::numeric_limits<float>::infinity()), "Infinity");
  EXPECT_EQ(real_text(-std::numeric_limits<double>::infinity()), "-Infinity");
  EXPECT_EQ(real_text(-std::numeric_limits<double>::quiet_NaN()), "NaN");
}

}  // namespace
}  // namespace pasqal
