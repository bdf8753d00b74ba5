#include <stdio.h>
#include <stdlib.h>
#define MOD 1000000007
long long paths(long long n, long long gap) {
  long long (*ways)[n] = calloc(n * n, sizeof(long long));
  ways[0][0] = 1;
  for (long long i = 0; i < n; i++)
    for (long long j = 0; j < n; j++) {
      if (i > 0) ways[i][j] = (ways[i][j] + ways[i - 1][j]) % MOD;
      if (j > 0 && j != gap + i) ways[i][j] = (ways[i][j] + ways[i][j - 1]) % MOD;
    }
  long long result = ways[n - 1][n - 1];
  free(ways);
  return result;
}
int main(void) {
  long long n, total = 0;
  if (scanf("%lld", &n) != 1) return 1;
  for (long long gap = 1; gap <= 100; gap++) total = (total + paths(n, gap)) % MOD;
  printf("%lld\n", total);
}
