#include <stdio.h>
long long state = 42;
long long next(void) { return state = state * 6364136223846793005 + 1442695040888963407; }
int main(void) {
  long long sum = 0;
  for (long long i = 0; i < 300000000; i++) sum += next() / 4294967296 % 1000;
  printf("%lld %lld\n", sum, state);
}
