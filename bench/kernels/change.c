#include <stdio.h>
#include <stdlib.h>
long fewest(long *coins, long count, long amount) {
  long *best = calloc(amount + 1, sizeof *best);
  for (long sum = 1; sum <= amount; sum++) best[sum] = 1000000000000000000;
  for (long c = 0; c < count; c++) for (long sum = coins[c]; sum <= amount; sum++)
    if (best[sum - coins[c]] + 1 < best[sum]) best[sum] = best[sum - coins[c]] + 1;
  long result = best[amount];
  free(best);
  return result;
}
int main(void) {
  long coins[] = {200, 100, 50, 20, 10, 5, 2, 1}, n, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  for (long round = 0; round < n * 3; round++) total += fewest(coins, 8, 20000 + round);
  printf("%ld\n", total);
}
