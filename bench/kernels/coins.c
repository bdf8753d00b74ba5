#include <stdio.h>
#include <stdlib.h>
long ways(long *coins, long count, long amount) {
  long *table = calloc(amount + 1, sizeof *table);
  table[0] = 1;
  for (long c = 0; c < count; c++)
    for (long sum = coins[c]; sum <= amount; sum++) table[sum] = (table[sum] + table[sum - coins[c]]) % 1000000007;
  long result = table[amount];
  free(table);
  return result;
}
int main(void) {
  long coins[] = {1, 2, 5, 10, 20, 50, 100, 200}, n, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  for (long round = 0; round < n * 2; round++) total += ways(coins, 8, 20000 + round);
  printf("%ld\n", total);
}
