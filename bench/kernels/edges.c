#include <stdio.h>
#include <stdlib.h>
void *edges(long h, long w, long image[h][w]) {
  long across[3][3] = {{-1, 0, 1}, {-2, 0, 2}, {-1, 0, 1}};
  long (*out)[w] = calloc(h, sizeof *out);
  for (long y = 1; y < h - 1; y++) for (long x = 1; x < w - 1; x++) {
    long gx = 0, gy = 0;
    for (long i = 0; i < 3; i++) for (long j = 0; j < 3; j++) {
      gx += across[i][j] * image[y + i - 1][x + j - 1];
      gy += across[j][i] * image[y + i - 1][x + j - 1];
    }
    out[y][x] = (gx * gx + gy * gy) % 256;
  }
  return out;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n /= 4;
  long (*image)[n] = calloc(n, sizeof *image), total = 0;
  for (long round = 0; round < 700; round++) {
    for (long y = 0; y < n; y++) image[y][y * round % n] = (y + round) % 256;
    long (*found)[n] = edges(n, n, image);
    total += found[round % n][7];
    free(found);
  }
  printf("%ld\n", total);
}
