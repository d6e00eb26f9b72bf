%% Reads a count and that many integers, and writes them in order.
   Quicksort, on a vector passed by reference. %%
programa ordenar;
entero n, i, datos[100];

accion quicksort(ref entero v[100]; val entero desde, hasta);
  entero corte;

  accion cambiar(ref entero a, b);
    entero antes;
  principio
    antes := a;
    a := b;
    b := antes;
  fin

  % Leaves the last component at `corte`, with the smaller ones before it.
  accion partir;
    entero j;
  principio
    corte := desde;
    j := desde;
    mq j < hasta
      si v[j] < v[hasta] ent
        cambiar(v[j], v[corte]);
        corte := corte + 1;
      fsi
      j := j + 1;
    fmq
    cambiar(v[corte], v[hasta]);
  fin

principio
  si desde < hasta ent
    partir;
    quicksort(v, desde, corte - 1);
    quicksort(v, corte + 1, hasta);
  fsi
fin

principio
  leer(n);
  mq i < n
    leer(datos[i]);
    i := i + 1;
  fmq
  quicksort(datos, 0, n - 1);
  i := 0;
  mq i < n
    escribir(datos[i], "\n");
    i := i + 1;
  fmq
fin
