#include <stdio.h>
#include <stdlib.h>
typedef struct { long key, count; _Bool used; } Entry;
typedef struct { Entry *entries; long capacity, size; } Table;
long slot(Table *t, long key) {
  long at = key * 2654435761 % t->capacity;
  while (t->entries[at].used && t->entries[at].key != key) at = (at + 1) % t->capacity;
  return at;
}
void add(Table *t, long key) {
  Entry *e = &t->entries[slot(t, key)];
  if (!e->used) { e->used = 1; e->key = key; t->size++; }
  e->count++;
}
int main(void) {
  long seed = 42, total = 0;
  for (int round = 0; round < 60; round++) {
    Table t = {calloc(200003, sizeof(Entry)), 200003, 0};
    for (int i = 0; i < 1000000; i++) { seed = (seed * 1103515245 + 12345) % 2147483648; add(&t, seed / 256 % 100000); }
    total += t.size + t.entries[slot(&t, round)].count;
    free(t.entries);
  }
  printf("%ld\n", total);
}
