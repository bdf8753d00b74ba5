#include <stdio.h>
#include <stdlib.h>
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 5;
  double *rod = calloc(n, 8);
  rod[n / 2] = 1000000.0;
  for (long step = 0; step < 100000; step++) {
    double *next = calloc(n, 8);
    for (long i = 1; i < n - 1; i++) next[i] = rod[i] + 0.25 * (rod[i - 1] - 2.0 * rod[i] + rod[i + 1]) + 0.001;
    free(rod);
    rod = next;
  }
  printf("%f\n", rod[n / 2]);
}
