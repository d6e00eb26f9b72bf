{ The eight queens, and smaller boards. Shows backtracking with local sets and short circuits. }
program queens;

const
  largest = 8;

type
  lines = set of 0..16;  // Columns, or the diagonals of one direction.

var
  n: integer;

function solutions(size: integer): integer;
var none: lines;

  { No operator takes a member out of a set, so each row works on copies. }
  procedure extend(var old: lines; line: integer; var extended: lines);
  begin
    extended := [line..line];
    extended := extended + old;
  end;

  procedure place(row: integer; var columns, rising, falling: lines);
  var
    column: integer;
    attacked: boolean;
    newColumns, newRising, newFalling: lines;
  begin
    if (row > size) then
      solutions := solutions + 1;
    else
      for (column := 1 to size) do
      begin
        // `or` stops at the first operand that is true.
        attacked := (column in columns) or (row + column in rising)
                    or (size + row - column in falling);
        if (attacked = false) then
        begin
          extend(columns, column, newColumns);
          extend(rising, row + column, newRising);
          extend(falling, size + row - column, newFalling);
          place(row + 1, newColumns, newRising, newFalling);
        end;
      end;
  end;

begin
  solutions := 0;
  none := [];
  place(1, none, none, none);
end;

begin
  for (n := 4 to largest) do
  begin
    write(n); write(" queens: "); write(solutions(n)); write(" solutions"); writeln();
  end;
end.
