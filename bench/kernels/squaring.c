#include <stdio.h>
typedef struct { long at[2][2]; } Matrix;
Matrix times(Matrix a, Matrix b) {
  Matrix c = {0};
  for (int i = 0; i < 2; i++) for (int j = 0; j < 2; j++) for (int k = 0; k < 2; k++)
    c.at[i][j] = (c.at[i][j] + a.at[i][k] * b.at[k][j]) % 1000000007;
  return c;
}
long fibonacci(long n) {
  Matrix result = {{{1, 0}, {0, 1}}}, base = {{{1, 1}, {1, 0}}};
  for (; n > 0; n /= 2) {
    if (n % 2 == 1) result = times(result, base);
    base = times(base, base);
  }
  return result.at[0][1];
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  long total = 0;
  for (long i = 0; i < n * 400; i++) total = (total + fibonacci(i * 1000)) % 1000000007;
  printf("%ld\n", total);
}
