#include <stdio.h>
typedef struct { double x, y; } Vector;
typedef struct { Vector position, velocity; } Particle;
Vector plus(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y}; }
Vector times(Vector a, double factor) { return (Vector){a.x * factor, a.y * factor}; }
Particle advance(Particle p) {
  p.velocity = plus(p.velocity, times(p.position, -0.001));
  p.position = plus(p.position, times(p.velocity, 0.001));
  return p;
}
Particle particles[1000];
int main(void) {
  double x = 0;
  for (int i = 0; i < 1000; i++) particles[i].position = (Vector){x += 0.5, 1};
  Vector sum = {0, 0};
  for (int round = 0; round < 550000; round++)
    for (int i = 0; i < 1000; i++) {
      particles[i] = advance(particles[i]);
      sum = plus(sum, particles[i].position);
    }
  printf("%f %f\n", sum.x, sum.y);
}
