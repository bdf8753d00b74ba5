#include <stdio.h>
long long power(long long base, long long exponent, long long modulus) {
  long long result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = result * base % modulus;
    base = base * base % modulus;
  }
  return result;
}
int main(void) {
  long long sum = 0;
  for (long long i = 1; i <= 5000000; i++) sum = (sum + power(i, 1000000005, 1000000007)) % 1000000007;
  printf("%lld\n", sum);
}
