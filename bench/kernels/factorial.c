#include <stdio.h>
long digits[100000] = {1}, length = 1;
int main(void) {
  long n, sum = 0;
  if (scanf("%ld", &n) != 1) return 1;
  for (long factor = 2; factor <= n * 22; factor++) {
    long carry = 0;
    for (long i = 0; i < length; i++) { long p = digits[i] * factor + carry; digits[i] = p % 10000; carry = p / 10000; }
    for (; carry > 0; carry /= 10000) digits[length++] = carry % 10000;
  }
  for (long i = 0; i < length; i++) sum += digits[i];
  printf("%ld %ld\n", length, sum);
}
