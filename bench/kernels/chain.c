#include <stdio.h>
#include <stdlib.h>
long cheapest(long *sizes, long n) {
  long (*cost)[n] = calloc(n, sizeof *cost);
  for (long span = 1; span < n; span++) for (long i = 0; i + span < n; i++) {
    long j = i + span;
    cost[i][j] = 1000000000000;
    for (long k = i; k < j; k++) {
      long c = cost[i][k] + cost[k + 1][j] + sizes[i] * sizes[k + 1] * sizes[j + 1];
      if (c < cost[i][j]) cost[i][j] = c;
    }
  }
  long result = cost[0][n - 1];
  free(cost);
  return result;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n /= 5;
  long *sizes = calloc(n + 1, 8), total = 0;
  for (long round = 0; round < 200; round++) {
    for (long i = 0; i <= n; i++) sizes[i] = 5 + (i * 37 + round) % 90;
    total += cheapest(sizes, n);
  }
  printf("%ld\n", total);
}
