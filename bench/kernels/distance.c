#include <stdio.h>
#include <stdlib.h>
long min(long a, long b) { return a < b ? a : b; }
long distance(char *a, long n, char *b, long m) {
  long (*d)[m + 1] = calloc(n + 1, sizeof *d);
  for (long i = 0; i <= n; i++) d[i][0] = i;
  for (long j = 0; j <= m; j++) d[0][j] = j;
  for (long i = 1; i <= n; i++) for (long j = 1; j <= m; j++)
    d[i][j] = min(min(d[i - 1][j] + 1, d[i][j - 1] + 1), d[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
  long result = d[n][m];
  free(d);
  return result;
}
long seed = 5;
void word(char *s, long n) { for (long i = 0; i < n; i++) { seed = (seed * 75 + 74) % 65537; s[i] = "acgt"[seed % 4]; } }
int main(void) {
  char a[350], b[350];
  long total = 0;
  for (int round = 0; round < 3000; round++) {
    word(a, 300 + round % 50); word(b, 350);
    total += distance(a, 300 + round % 50, b, 350);
  }
  printf("%ld\n", total);
}
