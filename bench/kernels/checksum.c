#include <stdio.h>
int main(void) {
  int count, x, sum = 0;
  if (scanf("%d", &count) != 1) return 1;
  while (count-- > 0 && scanf("%d", &x) == 1) sum = sum * 31 + x;
  printf("%d\n", sum);
}
