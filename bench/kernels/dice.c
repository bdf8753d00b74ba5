#include <stdio.h>
typedef struct { long long state; } Random;
long long below(Random *me, long long limit) {
  me->state = me->state * 6364136223846793005 + 1442695040888963407;
  long long high = me->state / 8589934592;
  if (high < 0) high = -high;
  return high % limit;
}
int main(void) {
  Random random = {7};
  long long counts[11] = {0};
  for (long long i = 0; i < 200000000; i++) counts[below(&random, 6) + below(&random, 6)]++;
  for (int i = 0; i < 11; i++) printf("%d: %lld\n", i + 2, counts[i]);
}
