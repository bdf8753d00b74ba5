#include <stdio.h>
#include <stdlib.h>
long neighbours(char *grid, long n, long row, long column) {
  long count = 0;
  for (long dr = -1; dr <= 1; dr++) for (long dc = -1; dc <= 1; dc++)
    if ((dr || dc) && grid[(row + dr + n) % n * n + (column + dc + n) % n]) count++;
  return count;
}
int main(void) {
  long n, alive = 0;
  if (scanf("%ld", &n) != 1) return 1;
  n /= 5;
  char *grid = malloc(n * n);
  for (long r = 0; r < n; r++) for (long c = 0; c < n; c++) grid[r * n + c] = (r * r + c * 7 + r * c) % 5 < 2;
  for (int step = 0; step < 600; step++) {
    char *result = malloc(n * n);
    for (long r = 0; r < n; r++) for (long c = 0; c < n; c++) {
      long count = neighbours(grid, n, r, c);
      result[r * n + c] = count == 3 || (grid[r * n + c] && count == 2);
    }
    free(grid); grid = result;
  }
  for (long i = 0; i < n * n; i++) alive += grid[i];
  printf("%ld\n", alive);
}
