{ Records by reference, and sets of one word. }
program calendar;
type
  months = set of 1..12;
  date = record day, month, weekday: integer; end;
var today: date; short, one: months; i, fridays: integer;

function length(month: integer): integer;
begin
  if (month = 2) then length := 28;
  else if (month in short) then length := 30;
  else length := 31;
end;

procedure advance(var d: date);
begin
  d.weekday := d.weekday + 1;
  if (d.weekday = 7) then d.weekday := 0;
  d.day := d.day + 1;
  if (d.day > length(d.month)) then
  begin
    d.day := 1;
    if (d.month = 12) then d.month := 1; else d.month := d.month + 1;
  end;
end;

begin
  short := [4..4];
  one := [6..6]; short := short + one;
  one := [9..9]; short := short + one;
  one := [11..11]; short := short + one;
  today.day := 1;
  today.month := 1;
  for (i := 1 to 2555) do
  begin
    advance(today);
    if ((today.day = 13) and (today.weekday = 4)) then fridays := fridays + 1;
  end;
  write(fridays); writeln();
end.
