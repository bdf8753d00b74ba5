#include <stdio.h>
typedef struct { long at[11]; } Order;
long cost[11][11];
long best(Order o, long placed, long sofar) {
  if (placed == 11) return sofar + cost[o.at[placed - 1]][o.at[0]];
  long least = 1000000000;
  for (long i = placed; i < 11; i++) {
    long t = o.at[placed]; o.at[placed] = o.at[i]; o.at[i] = t;
    long found = best(o, placed + 1, sofar + cost[o.at[placed - 1]][o.at[placed]]);
    if (found < least) least = found;
  }
  return least;
}
int main(void) {
  Order o;
  for (int round = 0; round < 5; round++) {
    for (int i = 0; i < 11; i++) { o.at[i] = i; for (int j = 0; j < 11; j++) cost[i][j] = (i * 37 + j * j * 11 + i * j * round) % 100; }
    printf("%ld\n", best(o, 1, 0));
  }
}
