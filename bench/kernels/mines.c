#include <stdio.h>
#include <stdlib.h>
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n /= 5;
  char (*mine)[n] = calloc(n, n);
  long total = 0;
  for (long round = 0; round < 1000; round++) {
    for (long k = 0; k < 5; k++) mine[(round * 7 + k) % n][(round * round + k * 31) % n] = 1;
    for (long r = 0; r < n; r++) for (long c = 0; c < n; c++) {
      long count = 0;
      for (long dr = -1; dr <= 1; dr++) for (long dc = -1; dc <= 1; dc++) {
        if (dr == 0 && dc == 0) continue;
        long y = r + dr, x = c + dc;
        if (y < 0 || y >= n || x < 0 || x >= n) continue;
        if (mine[y][x]) count++;
      }
      total += count * count;
    }
  }
  printf("%ld\n", total);
}
