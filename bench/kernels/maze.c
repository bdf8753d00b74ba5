#include <stdio.h>
#include <stdlib.h>
typedef long long Int;
Int n, *distance, *queue, dx[] = {1, -1, 0, 0}, dy[] = {0, 0, 1, -1};
char *wall;
Int farthest(Int start) {
  for (Int i = 0; i < n * n; i++) distance[i] = -1;
  Int head = 0, tail = 1;
  queue[0] = start;
  distance[start] = 0;
  while (head < tail) {
    Int cell = queue[head++];
    for (int d = 0; d < 4; d++) {
      Int x = cell % n + dx[d], y = cell / n + dy[d];
      if (x >= 0 && x < n && y >= 0 && y < n && !wall[y * n + x] && distance[y * n + x] < 0) {
        distance[y * n + x] = distance[cell] + 1;
        queue[tail++] = y * n + x;
      }
    }
  }
  return distance[queue[tail - 1]];
}
int main(void) {
  if (scanf("%lld", &n) != 1) return 1;
  n /= 2;
  wall = malloc(n * n);
  distance = malloc(n * n * sizeof(Int));
  queue = malloc(n * n * sizeof(Int));
  Int seed = 1, total = 0;
  for (Int i = 0; i < n * n; i++) wall[i] = (seed = (seed * 75 + 74) % 65537) % 5 == 0;
  for (Int start = 0; start < 200; start++) total += farthest(start * 1009);
  printf("%lld\n", total);
}
