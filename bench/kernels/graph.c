#include <stdio.h>
#include <stdlib.h>
typedef struct { long to, weight; } Edge;
typedef struct { Edge *edges; long count, distance; } Vertex;
int main(void) {
  long n, seed = 11, total = 0;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 5;
  Vertex *graph = calloc(n, sizeof(Vertex));
  for (long i = 0; i < n * 8; i++) {
    seed = seed * 48271 % 2147483647;
    Vertex *v = &graph[i % n];
    v->edges = realloc(v->edges, ++v->count * sizeof(Edge));
    v->edges[v->count - 1] = (Edge){seed % n, 1 + seed / n % 100};
  }
  for (long source = 0; source < 600; source++) {
    for (long v = 0; v < n; v++) graph[v].distance = 1000000000;
    graph[source].distance = 0;
    for (int changed = 1; changed;) {
      changed = 0;
      for (long v = 0; v < n; v++) for (long e = 0; e < graph[v].count; e++) {
        Edge edge = graph[v].edges[e];
        if (graph[v].distance + edge.weight < graph[edge.to].distance) { graph[edge.to].distance = graph[v].distance + edge.weight; changed = 1; }
      }
    }
    total += graph[n - 1].distance;
  }
  printf("%ld\n", total);
}
