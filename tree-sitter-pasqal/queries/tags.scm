(source_file name: (identifier) @name) @definition.module

(procedure name: (identifier) @name) @definition.function
(function name: (identifier) @name) @definition.function
(const_declaration name: (identifier) @name) @definition.constant
(type_declaration name: (identifier) @name) @definition.type
(field_declaration name: (identifier) @name) @definition.field

(call name: (identifier) @name) @reference.call
(_ type: (identifier) @name @reference.type)
(function result: (identifier) @name @reference.type)
