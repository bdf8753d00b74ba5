#include <stdio.h>
int seed = 1;
int next(void) { return seed = (seed * 1103 + 12345) % 1000003; }
void swap(int *a, int i, int j) { int t = a[i]; a[i] = a[j]; a[j] = t; }
void sort(int *a, int n) {
  for (int i = 0; i < n; i++) {
    int least = i;
    for (int j = i + 1; j < n; j++) if (a[j] < a[least]) least = j;
    swap(a, i, least);
  }
}
int main(void) {
  int a[2000], total = 0;
  for (int round = 0; round < 300; round++) {
    for (int i = 0; i < 2000; i++) a[i] = next();
    sort(a, 2000);
    total += a[round];
  }
  printf("%d\n", total);
}
