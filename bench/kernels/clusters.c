#include <stdio.h>
#include <stdlib.h>
typedef struct { double x, y; } Point;
typedef struct { Point centre, sum; long members; } Cluster;
double gap(Point a, Point b) { double dx = a.x - b.x, dy = a.y - b.y; return dx * dx + dy * dy; }
long nearest(Cluster *clusters, long count, Point p) {
  long best = 0;
  for (long c = 1; c < count; c++) if (gap(p, clusters[c].centre) < gap(p, clusters[best].centre)) best = c;
  return best;
}
Cluster clusters[16];
int main(void) {
  long n, seed = 9;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 10;
  Point *points = calloc(n, sizeof *points);
  for (long i = 0; i < n; i++) { seed = seed * 48271 % 2147483647; points[i] = (Point){seed % 1000, seed / 1000 % 1000}; }
  for (int c = 0; c < 16; c++) clusters[c].centre = points[c];
  for (int round = 0; round < 1500; round++) {
    for (long i = 0; i < n; i++) {
      Cluster *c = &clusters[nearest(clusters, 16, points[i])];
      c->sum.x += points[i].x, c->sum.y += points[i].y, c->members++;
    }
    for (Cluster *c = clusters; c < clusters + 16; c++) *c = (Cluster){{c->sum.x / c->members, c->sum.y / c->members}};
  }
  printf("%f %f\n", clusters[3].centre.x, clusters[3].centre.y);
}
