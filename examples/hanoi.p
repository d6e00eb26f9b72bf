{ The towers of Hanoi. Shows recursion, and nested procedures that use outer variables. }
program hanoi;

const
  left = 1;
  middle = 2;
  right = 3;

{ Prints the solution and gives its length. }
function solve(discs: integer): integer;

  procedure writePeg(peg: integer);
  begin
    if (peg = left) then
      write("left");  // The `;` stands before `else` too.
    else if (peg = middle) then
      write("middle");
    else
      write("right");
  end;

  procedure move(disc, source, target, spare: integer);
  begin
    if (disc > 0) then
    begin
      move(disc - 1, source, spare, target);
      // Without parentheses, the enclosing function's name is its result.
      solve := solve + 1;
      write(solve); write(". disc "); write(disc); write(": ");
      writePeg(source); write(" to "); writePeg(target); writeln();
      move(disc - 1, spare, target, source);
    end;
  end;

begin
  solve := 0;
  move(discs, left, right, middle);
end;

begin
  if (solve(4) = 15) then
    write("Solved in the fewest moves.");
  writeln();
end.
