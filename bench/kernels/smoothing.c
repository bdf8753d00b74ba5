#include <stdio.h>
float a[5000], b[5000], c[5000];
void blend(float *old, float *now, float *new, int n) {
  for (int i = 1; i < n - 1; i++) new[i] = 2.0f * now[i] - old[i] + 0.2f * (now[i - 1] - 2.0f * now[i] + now[i + 1]);
}
int main(void) {
  int n; float sum = 0;
  if (scanf("%d", &n) != 1) return 1;
  n *= 5;
  for (int i = 1; i < n - 1; i++) b[i] = a[i] = 1 + i % 50;
  for (int i = 0; i < 60000; i++) { blend(a, b, c, n); blend(b, c, a, n); blend(c, a, b, n); }
  for (int i = 0; i < n; i++) sum += b[i] * b[i];
  printf("%d\n", (int)(sum / 100));
}
