#include <stdio.h>
#include <stdlib.h>
long *byDigit(long *a, long n, long unit) {
  long counts[257] = {0}, *sorted = calloc(n, 8);
  for (long i = 0; i < n; i++) counts[a[i] / unit % 256 + 1]++;
  for (long d = 1; d <= 256; d++) counts[d] += counts[d - 1];
  for (long i = 0; i < n; i++) sorted[counts[a[i] / unit % 256]++] = a[i];
  free(a);
  return sorted;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 50;
  long *a = calloc(n, 8), seed = 1, total = 0;
  for (long round = 0; round < 400; round++) {
    for (long i = 0; i < n; i++) a[i] = seed = seed * 48271 % 2147483647;
    for (long unit = 1; unit < 2147483647; unit *= 256) a = byDigit(a, n, unit);
    total += a[round];
  }
  printf("%ld\n", total);
}
