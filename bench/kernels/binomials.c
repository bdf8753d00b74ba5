#include <stdio.h>
#include <stdlib.h>
long *nextRow(long *row, long length) {
  long *next = calloc(length + 1, sizeof *next);
  next[0] = next[length] = 1;
  for (long k = 1; k < length; k++) next[k] = (row[k - 1] + row[k]) % 1000000000039;
  return next;
}
int main(void) {
  long n, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  for (int round = 0; round < 700; round++) {
    long *row = malloc(sizeof *row);
    row[0] = 1;
    for (long i = 0; i < n; i++) { long *next = nextRow(row, i + 1); free(row); row = next; }
    total += row[round];
    free(row);
  }
  printf("%ld\n", total);
}
