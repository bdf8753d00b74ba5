#include <stdio.h>
#include <stdlib.h>
typedef long long Int;
Int sum(Int *values, Int from, Int to) {
  Int total = 0;
  for (Int i = from; i < to; i++) total += values[i];
  return total;
}
int main(void) {
  Int n, best = 0;
  if (scanf("%lld", &n) != 1) return 1;
  n *= 20;
  Int *values = malloc(n * sizeof(Int));
  for (Int i = 0; i < n; i++) values[i] = i * i % 201 - 100;
  for (Int round = 0; round < 6; round++)
    for (Int from = 0; from < n; from++) {
      Int total = sum(values, from, n - round);
      if (total > best) best = total;
    }
  printf("%lld\n", best);
}
