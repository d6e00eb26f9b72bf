program growing;
var total: integer;
%repeat
function f%N(a: integer): integer;
var i, s: integer;
begin
  s := 0;
  for (i := 1 to a) do
  begin
    if (s > 100) then s := s - i; else s := s + total;
  end;
  f%N := s;
end;
%end
begin
%repeat
  total := total + f%N(3);
%end
  write(total);
end.
