#include <stdio.h>
void sort(int *v, int low, int high) {
  if (low >= high) return;
  int pivot = v[(low + high) / 2], i = low, j = high;
  while (i <= j) {
    while (v[i] < pivot) i++;
    while (v[j] > pivot) j--;
    if (i <= j) {
      int t = v[i];
      v[i++] = v[j];
      v[j--] = t;
    }
  }
  sort(v, low, j);
  sort(v, i, high);
}
void trial(int *v, int length, int seed) {
  for (int i = 0; i < length; i++) v[i] = (seed = seed * 1103515245 + 12345) / 16;
  sort(v, 0, length - 1);
  printf("%d\n", v[length / 3]);
}
int a[4000000], b[3000000];
int main(void) {
  trial(a, 4000000, 1);
  trial(b, 3000000, 2);
}
