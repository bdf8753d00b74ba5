#include <stdio.h>
typedef struct { const char *name; long number; double balance; } Account;
Account accounts[4000];
int main(void) {
  const char *names[] = {"ada", "bo", "cy", "dee"};
  long seed = 3; double sum = 0;
  for (int round = 0; round < 150; round++) {
    for (int i = 0; i < 4000; i++) {
      seed = seed * 48271 % 2147483647;
      accounts[i].name = names[seed % 4]; accounts[i].number = seed % 1000000; accounts[i].balance += 0.25;
    }
    for (long i = 1; i < 4000; i++) {
      Account held = accounts[i];
      long j = i - 1;
      for (; j >= 0 && accounts[j].number > held.number; j--) accounts[j + 1] = accounts[j];
      accounts[j + 1] = held;
    }
    sum += accounts[round].balance;
  }
  printf("%s %ld %f\n", accounts[7].name, accounts[7].number, sum);
}
