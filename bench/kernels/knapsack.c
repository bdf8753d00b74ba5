#include <stdio.h>
#include <stdlib.h>
long long max(long long a, long long b) { return a > b ? a : b; }
int main(void) {
  long long capacity;
  if (scanf("%lld", &capacity) != 1) return 1;
  capacity *= 100;
  long long *best = calloc(capacity + 1, sizeof *best);
  for (long long item = 1; item <= 10000; item++) {
    long long weight = item * 37 % 1000 + 1, value = item * 91 % 5000;
    for (long long room = capacity; room >= weight; room--) best[room] = max(best[room], best[room - weight] + value);
  }
  printf("%lld\n", best[capacity]);
}
