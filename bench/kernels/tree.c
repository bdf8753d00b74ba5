#include <stdio.h>
typedef struct { long key, left, right; } Node;
Node nodes[20000];
long count;
long insert(long at, long key) {
  if (at < 0) { nodes[count] = (Node){key, -1, -1}; return count++; }
  if (key < nodes[at].key) nodes[at].left = insert(nodes[at].left, key);
  else if (key > nodes[at].key) nodes[at].right = insert(nodes[at].right, key);
  return at;
}
long height(long at) {
  if (at < 0) return 0;
  long l = height(nodes[at].left), r = height(nodes[at].right);
  return (l > r ? l : r) + 1;
}
int main(void) {
  long seed = 1, total = 0;
  for (int round = 0; round < 300; round++) {
    long root = -1;
    count = 0;
    for (int i = 0; i < 20000; i++) { seed = seed * 48271 % 2147483647; root = insert(root, seed % 100000); }
    total += height(root) + count;
  }
  printf("%ld\n", total);
}
