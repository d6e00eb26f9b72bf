; A query compares names byte for byte, so a use in another case than its declaration is not linked.

[(source_file) (procedure) (function)] @local.scope

(const_declaration name: (identifier) @local.definition)
(type_declaration name: (identifier) @local.definition)
(var_declaration name: (identifier) @local.definition)
(parameter_group name: (identifier) @local.definition)
(procedure name: (identifier) @local.definition)
(function name: (identifier) @local.definition)

; Every place of a name but a field's, which no scope holds.
(set_type (identifier) @local.reference)
(_ type: (identifier) @local.reference)
(function result: (identifier) @local.reference)
(assignment (identifier) @local.reference)
(write_statement (identifier) @local.reference)
(if_statement (identifier) @local.reference)
(for_statement (identifier) @local.reference)
(repeat_statement (identifier) @local.reference)
(comparison (identifier) @local.reference)
(binary_expression (identifier) @local.reference)
(parenthesized_expression (identifier) @local.reference)
(range (identifier) @local.reference)
(address (identifier) @local.reference)
(call (identifier) @local.reference)
(field_access record: (identifier) @local.reference)
(dereference (identifier) @local.reference)
