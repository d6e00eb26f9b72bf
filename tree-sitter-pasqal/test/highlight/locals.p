program scopes;
const size = 9;
var n: integer;
procedure outer(n, x: integer);
  procedure inner();
  var size: integer;
  begin size := n; end;
//      ^ variable
//              ^ variable.parameter
begin
  r.x := x + size;
//  ^ property
//       ^ variable.parameter
//           ^ constant
  for (n := x to size) do write(n);
//     ^ variable.parameter
//          ^ variable.parameter
//               ^ constant
//                              ^ variable.parameter
  if (n) then repeat until (x);
//    ^ variable.parameter
//                          ^ variable.parameter
  f(n, (x), [n..x], @n, x^, n.x, x < n);
//  ^ variable.parameter
//      ^ variable.parameter
//           ^ variable.parameter
//              ^ variable.parameter
//                   ^ variable.parameter
//                      ^ variable.parameter
//                          ^ variable.parameter
//                            ^ property
//                               ^ variable.parameter
end;
begin n := size; end.
//    ^ variable
//         ^ constant
