#include <stdio.h>
float solve(int seed) {
  float m[120][121];
  for (int i = 0; i < 120; i++) {
    for (int j = 0; j < 121; j++) m[i][j] = (i * 31 + j * 17 + seed) % 23;
    m[i][i] += 3000;
  }
  for (int k = 0; k < 120; k++) for (int i = k + 1; i < 120; i++) {
    float factor = m[i][k] / m[k][k];
    for (int j = k; j < 121; j++) m[i][j] -= factor * m[k][j];
  }
  return m[119][120] / m[119][119];
}
int main(void) {
  float sum = 0;
  for (int round = 0; round < 2500; round++) sum += solve(round);
  printf("%d\n", (int)(sum * 1000));
}
