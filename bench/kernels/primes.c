#include <stdio.h>
int prime(long n) { if (n < 2) return 0; for (long d = 2; d * d <= n; d++) if (n % d == 0) return 0; return 1; }
long reversed(long n) { long r = 0; for (; n > 0; n /= 10) r = r * 10 + n % 10; return r; }
int main(void) {
  long limit, count = 0, mirrors = 0;
  if (scanf("%ld", &limit) != 1) return 1;
  limit *= 3000;
  for (long n = 0; n < limit; n++) count += prime(n) && prime(reversed(n));
  for (long n = 0; n < limit * 10; n++) mirrors += reversed(n) == n;
  printf("%ld %ld\n", count, mirrors);
}
