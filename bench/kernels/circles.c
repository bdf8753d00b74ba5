#include <stdio.h>
typedef struct { double x, y; } Point;
typedef struct { Point centre; double radius; } Circle;
double squaredDistance(Point a, Point b) {
  double dx = a.x - b.x, dy = a.y - b.y;
  return dx * dx + dy * dy;
}
int overlap(Circle a, Circle b) {
  double reach = a.radius + b.radius;
  return squaredDistance(a.centre, b.centre) < reach * reach;
}
Circle circles[4000];
int main(void) {
  double x = 0.3;
  for (int i = 0; i < 4000; i++) {
    x = 3.99 * x * (1 - x);
    circles[i].centre.x = x * 1000;
    x = 3.99 * x * (1 - x);
    circles[i].centre.y = x * 1000;
  }
  long long pairs = 0;
  for (int round = 0; round < 60; round++) {
    for (int i = 0; i < 4000; i++) circles[i].radius += 0.01;
    for (int i = 0; i < 4000; i++)
      for (int j = 0; j < i; j++)
        if (overlap(circles[i], circles[j])) pairs++;
  }
  printf("%lld\n", pairs);
}
