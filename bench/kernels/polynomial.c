#include <stdio.h>
#include <stdlib.h>
typedef struct { double *terms; long length; } Polynomial;
Polynomial make(long degree) { return (Polynomial){calloc(degree + 1, 8), degree + 1}; }
Polynomial derivative(Polynomial p) {
  Polynomial d = make(p.length - 2);
  for (long i = 1; i < p.length; i++) d.terms[i - 1] = p.terms[i] * i;
  return d;
}
double at(Polynomial p, double x) {
  double sum = 0;
  for (long i = p.length - 1; i >= 0; i--) sum = sum * x + p.terms[i];
  return sum;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  Polynomial p = make(15);
  for (int i = 0; i <= 15; i++) p.terms[i] = 1.0 / (i + 1);
  double total = 0;
  for (long i = 0; i < n * 10000; i++) {
    p.terms[i % 16] += 0.000001;
    Polynomial d = derivative(p);
    total += at(p, 0.5) / at(d, 0.5);
    free(d.terms);
  }
  printf("%f\n", total);
}
