#include <stdio.h>
void sort(int *v, int n) {
  for (int i = 1; i < n; i++) {
    int key = v[i], j = i - 1;
    for (; j >= 0 && v[j] > key; j--) v[j + 1] = v[j];
    v[j + 1] = key;
  }
}
int a[60000];
int main(void) {
  int seed = 1;
  for (int i = 0; i < 60000; i++) a[i] = (seed = seed * 1103515245 + 12345) / 16;
  sort(a, 60000);
  printf("%d\n", a[20000]);
}
