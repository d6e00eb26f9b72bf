[
  (procedure)
  (function)
  (const_section)
  (type_section)
  (var_section)
  (record_type)
  (block)
  (compound_statement)
  (if_statement)
  (for_statement)
  (repeat_statement)
  (comment)
] @fold
