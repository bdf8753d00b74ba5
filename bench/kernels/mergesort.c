#include <stdio.h>
#include <stdlib.h>
typedef long long Int;
Int *slice(Int *a, Int from, Int to) {
  Int *part = malloc((to - from) * sizeof(Int));
  for (Int i = from; i < to; i++) part[i - from] = a[i];
  return part;
}
Int *sort(Int *a, Int n) {
  if (n < 2) return a;
  Int half = n / 2, *left = sort(slice(a, 0, half), half), *right = sort(slice(a, half, n), n - half), i = 0, j = 0;
  for (Int k = 0; k < n; k++) a[k] = j == n - half || (i < half && left[i] <= right[j]) ? left[i++] : right[j++];
  free(left);
  free(right);
  return a;
}
Int numbers[200000];
int main(void) {
  Int seed = 1;
  for (int round = 0; round < 25; round++) {
    for (int i = 0; i < 200000; i++) numbers[i] = (seed = seed * 48271 % 2147483647) % 1000000;
    printf("%lld\n", sort(numbers, 200000)[1000]);
  }
}
