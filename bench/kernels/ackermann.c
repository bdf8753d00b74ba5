#include <stdio.h>
int ackermann(int m, int n) {
  if (m == 0) return n + 1;
  if (n == 0) return ackermann(m - 1, 1);
  return ackermann(m - 1, ackermann(m, n - 1));
}
int main(void) {
  for (int n = 9; n < 13; n++) printf("%d\n", ackermann(3, n));
}
