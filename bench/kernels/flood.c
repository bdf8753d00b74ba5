#include <stdio.h>
#include <stdlib.h>
typedef struct { long x, y; } Point;
long farthest(long n, char wall[n][n]) {
  long (*steps)[n] = calloc(n, sizeof *steps), dx[] = {1, -1, 0, 0}, dy[] = {0, 0, 1, -1}, length = 1, room = 1, most = 0;
  Point *queue = calloc(1, sizeof *queue);
  steps[0][0] = 1;
  for (long head = 0; head < length; head++) {
    Point p = queue[head];
    most = steps[p.x][p.y];
    for (int d = 0; d < 4; d++) {
      long x = p.x + dx[d], y = p.y + dy[d];
      if (x >= 0 && y >= 0 && x < n && y < n && !wall[x][y] && steps[x][y] == 0) {
        steps[x][y] = most + 1;
        if (length == room) queue = realloc(queue, (room *= 2) * sizeof *queue);
        queue[length++] = (Point){x, y};
      }
    }
  }
  free(steps), free(queue);
  return most;
}
int main(void) {
  long n, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  n = n * 3 / 10;
  char (*wall)[n] = calloc(n, sizeof *wall);
  for (long round = 0; round < 600; round++) { wall[1 + round * 7 % (n - 1)][round * 13 % n] = 1; total += farthest(n, wall); }
  printf("%ld\n", total);
}
