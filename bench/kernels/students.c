#include <stdio.h>
#include <stdlib.h>
typedef struct { long number, *marks, count; } Student;
long total(Student *s) { long sum = 0; for (long i = 0; i < s->count; i++) sum += s->marks[i]; return sum; }
long best(Student *s) { long most = 0; for (long i = 0; i < s->count; i++) if (s->marks[i] > most) most = s->marks[i]; return most; }
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  Student *all = calloc(n, sizeof *all);
  long seed = 5, sum = 0;
  for (long i = 0; i < n; i++) all[i] = (Student){i, calloc(8 + i % 5, 8), 8 + i % 5};
  for (long round = 0; round < 20000; round++) for (long i = 0; i < n; i++) {
    seed = (seed * 1103515245 + 12345) % 2147483648;
    all[i].marks[round % 8] = seed % 101;
    sum += total(all + i) - best(all + i);
  }
  printf("%ld\n", sum);
}
