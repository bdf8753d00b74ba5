#include <stdio.h>
typedef struct { long top, bottom; } F;
long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }
F make(long t, long b) { long g = gcd(t, b); return (F){t / g, b / g}; }
F plus(F a, F o) { return make(a.top * o.bottom + o.top * a.bottom, a.bottom * o.bottom); }
int main(void) {
  long n, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 3;
  for (long a = 1; a <= n; a++) for (long b = 1; b <= n; b++) {
    F s = plus(make(a, b), make(b, a + 1));
    total += s.top / s.bottom + s.top % s.bottom % 7;
  }
  printf("%ld\n", total);
}
