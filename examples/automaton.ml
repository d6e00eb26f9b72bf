% Rule 90 on a ring of cells: each becomes the exclusive or of its neighbours.
programa automata;
booleano fila[31];
entero paso;

% `antes` is a copy, so the same vector can be passed twice.
accion avanzar(val booleano antes[31]; ref booleano despues[31]);
  entero i;
principio
  i := 0;
  mq i < 31
    si antes[i] ent
      escribir("#");
    si_no
      escribir(".");
    fsi
    despues[i] := antes[(i + 30) mod 31] <> antes[(i + 1) mod 31];
    i := i + 1;
  fmq
  escribir("\n");
fin

principio
  fila[15] := true;
  mq paso < 16
    avanzar(fila, fila);
    paso := paso + 1;
  fmq
fin
