#include <stdio.h>
#include <stdlib.h>
typedef long long Int;
typedef struct { Int seed; } Random;
Int below(Random *me, Int limit) {
  me->seed = (me->seed * 1103515245 + 12345) % 2147483648;
  return me->seed / 256 % limit;
}
typedef struct { Int *parent, *size, length, count; } Sets;
void reset(Sets *me) {
  me->count = me->length;
  for (Int i = 0; i < me->count; i++) me->parent[i] = i, me->size[i] = 1;
}
Int find(Sets *me, Int x) {
  while (me->parent[x] != x) {
    me->parent[x] = me->parent[me->parent[x]];
    x = me->parent[x];
  }
  return x;
}
void join(Sets *me, Int a, Int b) {
  a = find(me, a);
  b = find(me, b);
  if (a == b) return;
  if (me->size[a] < me->size[b]) { Int t = a; a = b; b = t; }
  me->parent[b] = a;
  me->size[a] += me->size[b];
  me->count--;
}
int main(void) {
  Int n = 50000, total = 0;
  Random random = {1};
  Sets sets = {calloc(n, sizeof(Int)), calloc(n, sizeof(Int)), n, 0};
  for (Int round = 0; round < 600; round++) {
    reset(&sets);
    for (Int i = 0; i < n; i++) {
      Int a = below(&random, n);
      join(&sets, a, below(&random, n));
    }
    total += sets.count;
  }
  printf("%lld\n", total);
}
