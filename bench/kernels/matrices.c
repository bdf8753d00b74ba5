#include <stdio.h>
void multiply(float a[500][500], float b[500][500], float c[500][500]) {
  for (int i = 0; i < 500; i++)
    for (int j = 0; j < 500; j++) {
      float sum = 0;
      for (int k = 0; k < 500; k++) sum += a[i][k] * b[k][j];
      c[i][j] = sum;
    }
}
float x[500][500], y[500][500], z[500][500];
int main(void) {
  for (int i = 0; i < 500; i++)
    for (int j = 0; j < 500; j++) {
      x[i][j] = (i + j) % 7;
      y[i][j] = (i * j + 1) % 5 / 1000.0f;
    }
  for (int i = 0; i < 4; i++) {
    multiply(x, y, z);
    multiply(z, y, x);
  }
  printf("%d\n", (int)(x[17][42] * 1000.0f));
}
