program sideEffects;
type span = set of 15..33; cell = record n: integer; p: ^integer; end;
var a, b, i: integer; t: boolean; p: ^integer; s, u, v: span; c: cell;

function bump(var n: integer): integer;
begin n := n + 1; bump := n; end;

function flip(): boolean;
begin t := t = false; flip := true; end;

function aim(): integer;
begin p := @b; c.p := @b; aim := 7; end;

function fill(): integer;
begin s := [16..16]; fill := 16; end;

procedure both(var x: integer; y: integer);
begin x := y; end;

procedure join(var x, y, z: span);
begin x := y + v + z + x; end;

function outer(n: integer): integer;
  procedure add();
    procedure deeper();
    begin if (n > 0) then outer := outer + outer(n - 1); end;
  begin outer := n; deeper(); end;
begin add(); end;

procedure fresh(depth: integer);
var seen: span; r: cell;
begin
  if ((20 in seen) or (r.n <> 0)) then write("stale");
  seen := [15..33]; r.n := 1;
  if (depth > 0) then fresh(depth - 1);
end;

begin
  p := @a; p^ := aim(); write(a); write(b); writeln();
  c.p := @a; both(c.p^, aim() + 1); write(a); write(b); writeln();
  p := @a; write(p^ + bump(a) + p^); writeln();
  c.n := 1; write(c.n - bump(c.n)); writeln();
  t := true;
  if (t = (t and flip())) then write("read first"); writeln();
  t := true; t := false or t and (t = flip()); if (t) then write("kept"); writeln();
  if (fill() in s) then write("filled"); writeln();
  a := 15; s := [a..bump(a)]; u := [31..33]; v := [20..20];
  join(s, u, s);
  for (i := 0 - 1 to 40) do if (i in s) then begin write(i); write(" "); end;
  writeln();
  i := 2; for (i := i - 1 to i + 1) do write(i); writeln();
  i := 1; for (i := i to bump(i) + 2) do write(i); writeln();
  p := @i; for (i := 1 to 9) do begin write(i); p^ := p^ + 2; end; write(i); writeln();
  write(outer(4)); writeln();
  fresh(2); fresh(2);
  s := [40..39]; s := [0 - 1..15]; write("unreached");
end.
