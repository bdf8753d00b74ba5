#include <stdbool.h>
#include <stdio.h>
bool composite[20000000];
int main(void) {
  int n = 20000000, primes = 0;
  for (int round = 1; round <= 8; round++) {
    for (int i = 0; i < n; i++) composite[i] = false;
    primes = 0;
    for (int i = 2; i < n; i++) {
      if (composite[i]) continue;
      primes++;
      for (int j = i + i; j < n; j += i) composite[j] = true;
    }
  }
  printf("%d\n", primes);
}
