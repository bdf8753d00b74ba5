#include <stdio.h>
int main(void) {
  long long n, sum = 0;
  if (scanf("%lld", &n) != 1) return 1;
  n *= 1000000;
  for (long long i = 1; i <= n; i++) sum += i * i;
  printf("%lld\n", sum);
}
