#include <stdio.h>
#include <stdlib.h>
typedef struct { long *next; char end; } Node;
int main(void) {
  long n, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  for (long round = 0; round < 100; round++) {
    long count = 1, room = 1, seed = round + 1;
    Node *nodes = malloc(sizeof *nodes);
    nodes[0] = (Node){calloc(10, 8), 0};
    for (long i = 0; i < n * 50; i++) {
      seed = seed * 48271 % 2147483647;
      long x = seed % 100000, at = 0;
      for (int d = 0; d < 5; d++, x /= 10) {
        if (nodes[at].next[x % 10] == 0) {
          if (count == room) nodes = realloc(nodes, (room *= 2) * sizeof *nodes);
          nodes[at].next[x % 10] = count;
          nodes[count++] = (Node){calloc(10, 8), 0};
        }
        at = nodes[at].next[x % 10];
      }
      nodes[at].end = 1;
    }
    total += count;
    while (count > 0) free(nodes[--count].next);
    free(nodes);
  }
  printf("%ld\n", total);
}
