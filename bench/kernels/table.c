#include <stdio.h>
int main(void) {
  for (int n = 0; n < 6000000; n++) printf("%d squared is %d\n", n, n * n);
}
