#include <stdio.h>
#include <stdlib.h>
int main(void) {
  long n, seed = 3, found = 0;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 20;
  long *data = calloc(n, sizeof(long)), *hash = calloc(n + 1, sizeof(long)), *power = calloc(n + 1, sizeof(long));
  for (int round = 0; round < 4000; round++) {
    power[0] = 1;
    for (long i = 0; i < n; i++) {
      seed = (seed * 75 + 74) % 65537;
      data[i] = seed % 2;
      hash[i + 1] = hash[i] * 1000003 + data[i];
      power[i + 1] = power[i] * 1000003;
    }
    for (long i = 0; i + 8 <= n; i++) if (hash[i + 8] - hash[i] * power[8] == hash[8]) found++;
  }
  printf("%ld\n", found);
}
