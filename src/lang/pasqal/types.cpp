#include "lang/pasqal/types.h"

namespace pasqal::lang::pasqal {

const TypePtr& integer_type() {
  static const TypePtr kType = make_type({Type::Shape::Scalar, "integer"});
  return kType;
}

const TypePtr& boolean_type() {
  static const TypePtr kType = make_type({Type::Shape::Scalar, "boolean"});
  return kType;
}

const TypePtr& pointer_type() {
  static const TypePtr kType = make_type({Type::Shape::Scalar, "^integer"});
  return kType;
}

bool fits(const Type& given, const Type& wanted) {
  if (given == wanted || given.is_unknown() || wanted.is_unknown()) {
    return true;
  }
  return given == *pointer_type() && wanted == *integer_type();
}

}  // namespace pasqal::lang::pasqal
