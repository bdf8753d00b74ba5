#include <stdio.h>
typedef struct { double at[3]; } Vector;
Vector add(Vector a, Vector b) { return (Vector){{a.at[0] + b.at[0], a.at[1] + b.at[1], a.at[2] + b.at[2]}}; }
Vector scale(Vector a, double k) { Vector r; for (int i = 0; i < 3; i++) r.at[i] = a.at[i] * k; return r; }
double dot(Vector a, Vector b) { double s = 0; for (int i = 0; i < 3; i++) s += a.at[i] * b.at[i]; return s; }
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  Vector place = {{1, 0, 0}}, speed = {{0, 1, 0.1}};
  for (long i = 0; i < n * 20000; i++) {
    double r = dot(place, place);
    speed = add(speed, scale(place, -0.001 / r));
    place = add(place, scale(speed, 0.001));
  }
  printf("%f %f\n", place.at[0], place.at[1]);
}
