PROGRAM shapes; { Any case. }
// <- keyword
//      ^ module
//            ^ punctuation.delimiter
//              ^ comment
const size = 9;
// <- keyword
//    ^ constant
//         ^ operator
//           ^ number
type digits = set of 0..size;
//   ^ type
//            ^ keyword
//                ^ keyword
//                    ^ operator
//                      ^ constant
  point = record x: integer; at: ^integer; end;
//        ^ keyword
//               ^ property
//                  ^ type.builtin
//                               ^ operator
var origin: point; done: boolean;
//  ^ variable
//          ^ type
//                       ^ type.builtin
function twice(n: integer): integer;
// <- keyword.function
//       ^ function
//            ^ punctuation.bracket
//             ^ variable.parameter
begin twice := n + n; end;
// <- keyword
//          ^ operator
//               ^ operator
procedure show(var p: point);
// <- keyword.function
//        ^ function
//             ^ keyword
//                    ^ type
begin write("x"); writeln(); end;
//    ^ function.builtin
//          ^ string
//                ^ function.builtin
begin
  if (done or true) then show(origin); else origin.at := @origin.x;
  // <- keyword.conditional
//         ^ keyword.operator
//            ^ constant.builtin
//                       ^ function.call
//                                     ^ keyword.conditional
//                                          ^ variable
//                                                 ^ property
//                                                       ^ operator
  for (i := 1 to 2) do repeat until (i in [1..2]);
  // <- keyword.repeat
//            ^ keyword.repeat
//                            ^ keyword.repeat
//                                     ^ keyword.operator
//                                        ^ punctuation.bracket
end.
