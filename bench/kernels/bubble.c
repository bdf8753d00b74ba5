#include <stdio.h>
#include <stdlib.h>
#include <string.h>
long *sorted(long *from, long n) {
  long *a = memcpy(malloc(n * sizeof *a), from, n * sizeof *a);
  for (long i = 0; i < n; i++) for (long j = 0; j < n - 1 - i; j++)
    if (a[j] > a[j + 1]) { long held = a[j]; a[j] = a[j + 1]; a[j + 1] = held; }
  return a;
}
int main(void) {
  long n, seed = 1, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  long *a = calloc(n, sizeof *a);
  for (int round = 0; round < 400; round++) {
    for (long i = 0; i < n; i++) { seed = (seed * 1103515245 + 12345) % 2147483648; a[i] = seed / 65536; }
    long *b = sorted(a, n);
    total += b[round] + a[round];
    free(b);
  }
  printf("%ld\n", total);
}
