#include <stdio.h>
#include <stdlib.h>
typedef struct { long red, green, blue; } Pixel;
void *blur(long n, Pixel image[n][n]) {
  Pixel (*out)[n] = calloc(n, sizeof *out);
  for (long y = 1; y < n - 1; y++) for (long x = 1; x < n - 1; x++) {
    Pixel sum = {0};
    for (long dy = -1; dy <= 1; dy++) for (long dx = -1; dx <= 1; dx++) {
      Pixel p = image[y + dy][x + dx];
      sum.red += p.red, sum.green += p.green, sum.blue += p.blue;
    }
    out[y][x] = (Pixel){sum.red / 9, sum.green / 9, sum.blue / 9};
  }
  return out;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n /= 4;
  Pixel (*image)[n] = calloc(n, sizeof *image);
  for (long y = 0; y < n; y++) for (long x = 0; x < n; x++) image[y][x] = (Pixel){x * y * 97, x * 999, y * 777};
  for (int round = 0; round < 700; round++) { void *next = blur(n, image); free(image); image = next; }
  printf("%ld %ld %ld\n", image[100][100].red, image[90][90].green, image[80][80].blue);
}
