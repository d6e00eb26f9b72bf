{ Nested loops around multiplication by repeated addition. }
program triples;
const limit = 20;
var a, b, c, sum: integer;

function times(x, y: integer): integer;
var i, product: integer;
begin
  product := 0;
  for (i := 1 to y) do product := product + x;
  times := product;
end;

begin
  for (a := 1 to limit) do
    for (b := a to limit) do
    begin
      sum := times(a, a) + times(b, b);
      for (c := b to limit) do
        if (times(c, c) = sum) then
        begin
          write(a); write(" "); write(b); write(" "); write(c); writeln();
        end;
    end;
end.
