#include <stdio.h>
typedef struct { long cells[100][100]; } Matrix;
long n;
Matrix times(Matrix *a, Matrix *b) {
  Matrix r = {0};
  for (long i = 0; i < n; i++) for (long j = 0; j < n; j++) for (long k = 0; k < n; k++)
    r.cells[i][j] = (r.cells[i][j] + a->cells[i][k] * b->cells[k][j]) % 1000000007;
  return r;
}
Matrix m, power, square;
int main(void) {
  if (scanf("%ld", &n) != 1) return 1;
  n /= 10;
  for (long i = 0; i < n; i++) for (long j = 0; j < n; j++) m.cells[i][j] = i * j + 1;
  power = m;
  for (int i = 0; i < 100; i++) { square = times(&power, &power); power = times(&square, &m); }
  printf("%ld\n", power.cells[1][2]);
}
