#include <stdio.h>
int d[1000][1000];
int main(void) {
  int n, seed = 1, sum = 0;
  if (scanf("%d", &n) != 1) return 1;
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) d[i][j] = (seed = (seed * 75 + 74) % 65537) + 1;
  for (int k = 0; k < n; k++)
    for (int i = 0; i < n; i++)
      for (int j = 0; j < n; j++)
        if (d[i][k] + d[k][j] < d[i][j]) d[i][j] = d[i][k] + d[k][j];
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) sum += d[i][j];
  printf("%d\n", sum);
}
