{ Each customer joins the shortest of three queues. Shows pointers: `@` takes an address, and `^`
  follows it. }
program checkouts;

const
  customers = 9;

type
  shop = record
    first, second, third: integer;  // Items waiting at each till.
  end;

var
  tills: shop;
  chosen: ^integer;
  customer, items: integer;

function shorter(a, b: ^integer): ^integer;
begin
  if (b^ < a^) then
    shorter := b;
  else
    shorter := a;
end;

{ Basket sizes that wander over 1..11. }
procedure nextBasket(var size: integer);
begin
  size := size + 7;
  if (size > 11) then
    size := size - 11;
end;

begin
  for (customer := 1 to customers) do
  begin
    nextBasket(items);
    chosen := shorter(shorter(@tills.first, @tills.second), @tills.third);
    chosen^ := chosen^ + items;  // Changes one field of `tills`.
    write("customer "); write(customer); write(" brings "); write(items); write(": ");
    write(tills.first); write(" "); write(tills.second); write(" "); write(tills.third);
    writeln();
  end;
end.
