programa creciente;
entero total;
%repeat
accion sumar%N(val entero hasta; ref entero suma);
  entero i, v[4];
principio
  i := 0;
  mq i < hasta
    v[i mod 4] := i * 2;
    si suma > 100 ent suma := suma - i; si_no suma := suma + v[0]; fsi
    i := i + 1;
  fmq
fin
%end
principio
%repeat
  sumar%N(3, total);
%end
  escribir(total);
fin
