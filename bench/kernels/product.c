#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef struct { long size; double *cells; } Matrix;
Matrix make(long size) { return (Matrix){size, calloc(size * size, sizeof(double))}; }
double get(Matrix m, long row, long column) { return m.cells[row * m.size + column]; }
void set(Matrix m, long row, long column, double value) { m.cells[row * m.size + column] = value; }
Matrix times(Matrix m, Matrix other) {
  Matrix result = make(m.size);
  for (long i = 0; i < m.size; i++) for (long j = 0; j < m.size; j++) {
    double sum = 0;
    for (long k = 0; k < m.size; k++) sum += get(m, i, k) * get(other, k, j);
    set(result, i, j, sum);
  }
  return result;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n /= 10;
  Matrix step = make(n), power = make(n);
  for (long i = 0; i < n; i++) { set(step, i, i, 0.5); set(step, i, (i + 1) % n, 0.25); set(step, i, (i + 7) % n, 0.25); }
  memcpy(power.cells, step.cells, n * n * sizeof(double));
  for (int round = 0; round < 800; round++) { Matrix next = times(power, step); free(power.cells); power = next; }
  printf("%f\n", get(power, 3, 5));
}
