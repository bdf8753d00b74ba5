#include <stdio.h>
long long steps(long long n) {
  long long count = 0;
  for (; n != 1; count++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
  return count;
}
int main(void) {
  long long best = 0;
  for (long long i = 1; i < 3000000; i++) {
    long long count = steps(i);
    if (count > best) best = count;
  }
  printf("%lld\n", best);
}
