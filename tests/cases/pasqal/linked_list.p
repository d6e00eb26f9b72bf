{ A list of records: `next` holds the address of the next node's value, and a pointer stays good
  for as long as the call that owns its node. }
program linkedList;
type node = record value: integer; next: ^integer; last: boolean; end;
var head: node; total: integer;

function largest(p, q: ^integer): ^integer;
begin
  if (p^ > q^) then largest := p; else largest := q;
end;

procedure grow(var previous: node; depth: integer; best: ^integer);
var own: node;
  procedure link();
  begin
    previous.next := @own.value;
    previous.next^ := previous.value + depth;
    own.last := depth = 1;
  end;
begin
  link();
  best := largest(best, previous.next);
  if (own.last) then
  begin
    best^ := 0 - best^;
    write("|");
  end;
  else grow(own, depth - 1, best);
  write(" "); write(previous.next^);
  total := total + own.value;
end;

begin
  head.value := 1;
  grow(head, 4, @head.value);
  writeln();
  write(total); writeln();
end.
