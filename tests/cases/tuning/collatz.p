{ Small functions called in a loop, with `var` parameters for their results. }
program collatz;
var start, longest, champion, length: integer;

procedure halve(n: integer; var half: integer; var odd: boolean);
begin
  half := 0;
  if (n > 1) then
    repeat
      n := n - 2;
      half := half + 1;
    until (n < 2);
  odd := n = 1;
end;

function chain(n: integer): integer;
var half: integer; odd: boolean;
begin
  chain := 0;
  repeat
    halve(n, half, odd);
    if (odd) then n := n + n + n + 1; else n := half;
    chain := chain + 1;
  until (n = 1);
end;

begin
  for (start := 2 to 26) do
  begin
    length := chain(start);
    if (length > longest) then
    begin
      longest := length;
      champion := start;
    end;
  end;
  write(champion); write(" takes "); write(longest); writeln();
end.
