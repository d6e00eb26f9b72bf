; Where several patterns capture a node, the last one wins.

(identifier) @variable

(source_file name: (identifier) @module)

(const_declaration name: (identifier) @constant)
(set_type (identifier) @constant)

(type_declaration name: (identifier) @type)
(var_declaration type: (identifier) @type)
(field_declaration type: (identifier) @type)
(parameter_group type: (identifier) @type)
(function result: (identifier) @type)
["integer" "boolean"] @type.builtin

(field_declaration name: (identifier) @property)
(field_access field: (identifier) @property)

(parameter_group name: (identifier) @variable.parameter)

(procedure name: (identifier) @function)
(function name: (identifier) @function)
(call name: (identifier) @function.call)
["write" "writeln"] @function.builtin

(number) @number
(truth_value) @constant.builtin
(string) @string
(comment) @comment

["program" "const" "type" "var" "begin" "end" "set" "of" "record"] @keyword
["procedure" "function"] @keyword.function
["if" "then" "else"] @keyword.conditional
["for" "to" "do" "repeat" "until"] @keyword.repeat
["and" "or" "in"] @keyword.operator

[":=" "+" "-" "=" "<>" "<" ">" "@" "^" ".."] @operator
[";" ":" "," "."] @punctuation.delimiter
["(" ")" "[" "]"] @punctuation.bracket
