#include <math.h>
#include <stdio.h>
typedef struct { double x, y, vx, vy, mass; } Body;
void pull(Body *me, Body other, double dt) {
  double dx = other.x - me->x, dy = other.y - me->y, distance = sqrt(dx * dx + dy * dy + 0.01);
  double force = other.mass * dt / (distance * distance * distance);
  me->vx += dx * force; me->vy += dy * force;
}
Body bodies[100];
int main(void) {
  double t = 0;
  for (int i = 0; i < 100; i++) { t += 0.37; bodies[i].x = t; bodies[i].y = t * t / 40; bodies[i].mass = 1 + t / 10; }
  for (int step = 0; step < 15000; step++) {
    for (int i = 0; i < 100; i++) for (int j = 0; j < 100; j++) if (i != j) pull(&bodies[i], bodies[j], 0.001);
    for (int i = 0; i < 100; i++) { bodies[i].x += bodies[i].vx * 0.001; bodies[i].y += bodies[i].vy * 0.001; }
  }
  printf("%f %f\n", bodies[0].x, bodies[0].y);
}
