#include <stdio.h>
#include <stdlib.h>
long *prefixes(long *a, long n) {
  long *sums = calloc(n + 1, sizeof *sums);
  for (long i = 0; i < n; i++) sums[i + 1] = sums[i] + a[i];
  return sums;
}
int main(void) {
  long n, seed = 7, best = 0;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 10;
  long *a = calloc(n, sizeof *a);
  for (long i = 0; i < n; i++) a[i] = seed = seed * 48271 % 2147483647;
  for (long round = 0; round < 40000; round++) {
    a[round % n] += round;
    long *sums = prefixes(a, n), width = 1 + round % 100;
    for (long i = 0; i + width <= n; i++) if (sums[i + width] - sums[i] > best) best = sums[i + width] - sums[i];
    free(sums);
  }
  printf("%ld\n", best);
}
