#include <stdio.h>
#include <stdlib.h>
long ways(long n, long m, long k) {
  long (*dp)[m + 1][k + 1] = calloc(n + 1, sizeof *dp);
  dp[0][0][0] = 1;
  for (long i = 0; i <= n; i++) for (long j = 0; j <= m; j++) for (long l = 0; l <= k; l++) {
    if (i > 0) dp[i][j][l] = (dp[i][j][l] + dp[i - 1][j][l]) % 1000000007;
    if (j > 0) dp[i][j][l] = (dp[i][j][l] + dp[i][j - 1][l]) % 1000000007;
    if (l > 0) dp[i][j][l] = (dp[i][j][l] + dp[i][j][l - 1]) % 1000000007;
  }
  long result = dp[n][m][k];
  free(dp);
  return result;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  long total = 0;
  for (long round = 0; round < 500; round++) total += ways(n / 20, n / 20, n / 20 + round % 3);
  printf("%ld\n", total);
}
