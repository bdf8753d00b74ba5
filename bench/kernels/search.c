#include <stdio.h>
long long search(const long long *sorted, long long length, long long wanted) {
  long long low = 0, high = length - 1;
  while (low <= high) {
    long long middle = (low + high) / 2;
    if (sorted[middle] == wanted) return middle;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
long long numbers[1000000];
int main(void) {
  long long found = 0;
  for (long long i = 0; i < 1000000; i++) numbers[i] = 3 * i;
  for (long long i = 0; i < 6000000; i++) found += search(numbers, 1000000, i * 7919 % 3000000) >= 0;
  printf("%lld\n", found);
}
