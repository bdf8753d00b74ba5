#include <stdio.h>
#include <stdlib.h>
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n /= 5;
  double (*now)[n] = calloc(n, sizeof *now), (*next)[n] = calloc(n, sizeof *now), (*old)[n];
  for (long i = 0; i < n; i++) for (long j = 0; j < n; j++) next[i][j] = now[i][j] = j ? 1 : 100;
  for (int step = 0; step < 20000; step++) {
    for (long i = 1; i < n - 1; i++) for (long j = 1; j < n - 1; j++)
      next[i][j] = (now[i - 1][j] + now[i + 1][j] + now[i][j - 1] + now[i][j + 1]) / 4;
    old = now; now = next; next = old;
  }
  printf("%f\n", now[100][20]);
}
