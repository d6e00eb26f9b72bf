{ A nested procedure that uses the variables of a recursive function, and calls it. }
program partitions;
var n: integer;

function ways(rest, largest: integer): integer;
var part: integer;

  procedure take();
  begin
    ways := ways + ways(rest - part, part);
  end;

begin
  ways := 0;
  if (rest = 0) then
    ways := 1;
  else
    for (part := 1 to largest) do
      if ((part > rest) = false) then take();
end;

begin
  for (n := 1 to 14) do
  begin
    write(ways(n, n));
    write(" ");
  end;
  writeln();
end.
