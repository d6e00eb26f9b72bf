{ Exact sums of fractions. Shows records, `var` parameters, and life without `*` and `div`. }
program fractions;

const
  terms = 8;

type
  fraction = record
    numerator, denominator: integer;
  end;

var
  sum, term: fraction;
  n: integer;

function times(a, b: integer): integer;
var i: integer;
begin
  times := 0;
  for (i := 1 to b) do
    times := times + a;
end;

{ For a > 0 that is a multiple of b. }
function over(a, b: integer): integer;
begin
  repeat
    a := a - b;  // A parameter without `var` is a copy.
    over := over + 1;
  until (a = 0);
end;

function gcd(a, b: integer): integer;
begin
  repeat
    if (a > b) then
      a := a - b;
    else if (b > a) then
      b := b - a;
  until (a = b);
  gcd := a;
end;

{ Records are always passed with `var`, and copied field by field. }
procedure add(var total, extra: fraction);
var common: integer;
begin
  total.numerator := times(total.numerator, extra.denominator)
                   + times(total.denominator, extra.numerator);
  total.denominator := times(total.denominator, extra.denominator);
  common := gcd(total.numerator, total.denominator);
  total.numerator := over(total.numerator, common);
  total.denominator := over(total.denominator, common);
end;

begin
  sum.denominator := 1;
  term.numerator := 1;
  for (n := 1 to terms) do
  begin
    term.denominator := n;
    add(sum, term);
    write("H("); write(n); write(") = ");
    write(sum.numerator); write("/"); write(sum.denominator); writeln();
  end;
end.
