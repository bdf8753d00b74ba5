#include <stdio.h>
#include <stdlib.h>
long *distances(long n, long weight[n][n], long source) {
  long *distance = malloc(n * sizeof *distance);
  char *done = calloc(n, 1);
  for (long i = 0; i < n; i++) distance[i] = 1000000000000000000;
  distance[source] = 0;
  for (long step = 0; step < n; step++) {
    long u = -1;
    for (long v = 0; v < n; v++) if (!done[v] && (u == -1 || distance[v] < distance[u])) u = v;
    done[u] = 1;
    for (long v = 0; v < n; v++) if (weight[u][v] > 0 && distance[u] + weight[u][v] < distance[v]) distance[v] = distance[u] + weight[u][v];
  }
  free(done);
  return distance;
}
int main(void) {
  long n, seed = 4, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  n /= 2;
  long (*weight)[n] = calloc(n, sizeof *weight);
  for (long i = 0; i < n; i++) for (long j = 0; j < n; j++) { seed = seed * 48271 % 2147483647; weight[i][j] = seed % 1000; }
  for (long round = 0; round < 1000; round++) { long *d = distances(n, weight, round % n); total += d[n - 1]; free(d); }
  printf("%ld\n", total);
}
