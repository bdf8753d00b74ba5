#include <stdio.h>
long items[100000], size;
int main(void) {
  long seed = 9, total = 0;
  for (int i = 0; i < 50000000; i++) {
    seed = (seed * 1103515245 + 12345) % 2147483648;
    long height = seed / 65536;
    while (size > 0 && items[size - 1] <= height) total += items[--size];
    items[size++] = height;
  }
  printf("%ld\n", total);
}
