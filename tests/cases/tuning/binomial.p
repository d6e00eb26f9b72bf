{ Two recursive calls, under a condition with `or`. }
program binomial;
var k: integer;

function choose(n, k: integer): integer;
begin
  if ((k = 0) or (k = n)) then
    choose := 1;
  else
    choose := choose(n - 1, k - 1) + choose(n - 1, k);
end;

begin
  for (k := 0 to 12) do
  begin
    write(choose(12, k));
    write(" ");
  end;
  writeln();
end.
