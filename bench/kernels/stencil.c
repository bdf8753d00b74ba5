#include <stdio.h>
void relax(float from[300][300], float to[300][300], int n) {
  for (int i = 1; i < n - 1; i++)
    for (int j = 1; j < n - 1; j++) to[i][j] = (from[i - 1][j] + from[i + 1][j] + from[i][j - 1] + from[i][j + 1]) * 0.25f;
}
float a[300][300], b[300][300];
int main(void) {
  for (int i = 0; i < 300; i++)
    for (int j = 0; j < 300; j++) b[i][j] = a[i][j] = 1 + i * j % 100;
  for (int i = 0; i < 8000; i++) {
    relax(a, b, 300);
    relax(b, a, 300);
  }
  printf("%d\n", (int)(a[150][150] * 1000.0f));
}
