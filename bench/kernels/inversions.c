#include <stdio.h>
#include <stdlib.h>
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 50;
  long seed = 1, total = 0;
  for (long round = 0; round < 100; round++) {
    long *tree = calloc(2 * n, 8);
    for (long i = 0; i < n; i++) {
      seed = seed * 48271 % 2147483647;
      for (long l = seed % n + n, r = 2 * n; l < r; l /= 2, r /= 2) {
        if (l % 2 == 1) total += tree[l++];
        if (r % 2 == 1) total += tree[--r];
      }
      for (long j = seed % n + n; j > 0; j /= 2) tree[j]++;
    }
    free(tree);
  }
  printf("%ld\n", total);
}
