{ Pointers and `var` parameters that name globals. }
program sorting;
var a, b, c, d, round, swaps: integer;

procedure order(x, y: ^integer);
var kept: integer;
begin
  if (x^ > y^) then
  begin
    kept := x^;
    x^ := y^;
    y^ := kept;
    swaps := swaps + 1;
  end;
end;

procedure scramble(var n: integer; step: integer);
begin
  n := n + n + step;
  if (n > 999) then
    repeat n := n - 997; until (n < 1000);
end;

begin
  for (round := 1 to 100) do
  begin
    scramble(a, 301); scramble(b, round); scramble(c, 77); scramble(d, a);
    order(@a, @b); order(@c, @d); order(@a, @c); order(@b, @d); order(@b, @c);
  end;
  write(a); write(" "); write(b); write(" "); write(c); write(" "); write(d); writeln();
  write(swaps); writeln();
end.
