program shapes;
//      ^ definition.module
const size = 9;
//    ^ definition.constant
type point = record x: integer; end;
//   ^ definition.type
//                  ^ definition.field
var origin: point;
//          ^ reference.type
procedure show(var p: point);
//        ^ definition.function
//                    ^ reference.type
  function one: integer;
//         ^ definition.function
  begin one := 1; end;
begin write(one()); end;
//          ^ reference.call
begin show(origin); end.
//    ^ reference.call
