#include <stdio.h>
#include <stdlib.h>
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  long *totals = calloc(n, sizeof(long)), *amounts = calloc(n, sizeof(long));
  for (long i = 0; i < n; i++) amounts[i] = i * 7919 % 100003;
  for (long round = 0; round < 1000000; round++) {
    for (long i = 0; i < n; i++) totals[i] += amounts[i];
    amounts[round % n] += 1;
  }
  printf("%ld\n", totals[n - 1]);
}
