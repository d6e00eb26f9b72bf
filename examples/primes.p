{ The sieve of Eratosthenes. Shows constants, sets and both loops. }
program primes;

const
  limit = 200;
  perLine = 10;

type
  numbers = set of 2..limit;

var
  crossed: numbers;
  n, found, column: integer;

{ A set grows only by union, so each multiple passes through a set of its own. }
procedure crossMultiples(prime: integer; var sieve: numbers);
var
  multiple: integer;
  single: numbers;
begin
  multiple := prime;
  repeat
    single := [multiple..multiple];
    sieve := sieve + single;
    multiple := multiple + prime;
  until (multiple > limit);
end;

{ Right-aligned in four columns. }
procedure writePadded(value: integer);
begin
  if (value < 100) then write(" ");
  if (value < 10) then write(" ");
  write(" ");
  write(value);
end;

begin
  // Every variable starts as 0, false or the empty set.
  for (n := 2 to limit) do
    if ((n in crossed) = false) then  // There is no `not`.
    begin
      crossMultiples(n, crossed);
      writePadded(n);
      found := found + 1;
      column := column + 1;
      if (column = perLine) then
      begin
        writeln();
        column := 0;
      end;
    end;
  writeln();
  write(found); write(" primes up to "); write(limit); writeln();
end.
