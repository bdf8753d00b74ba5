#include <stdio.h>
#include <stdlib.h>
typedef long long Int;
typedef struct { Int due, id; } Job;
typedef struct { Job *jobs; Int length, room; } Queue;
void push(Queue *me, Job job) {
  if (me->length == me->room) me->jobs = realloc(me->jobs, (me->room = 2 * me->room + 1) * sizeof(Job));
  Int i = me->length++;
  for (; i > 0 && me->jobs[(i - 1) / 2].due > job.due; i = (i - 1) / 2) me->jobs[i] = me->jobs[(i - 1) / 2];
  me->jobs[i] = job;
}
Job pop(Queue *me) {
  Int n = --me->length, i = 0;
  Job first = me->jobs[0], last = me->jobs[n];
  while (2 * i + 1 < n) {
    Int child = 2 * i + 1;
    if (child + 1 < n && me->jobs[child + 1].due < me->jobs[child].due) child++;
    if (me->jobs[child].due >= last.due) break;
    me->jobs[i] = me->jobs[child];
    i = child;
  }
  me->jobs[i] = last;
  return first;
}
int main(void) {
  Queue queue = {0};
  for (Int id = 0; id < 10000; id++) push(&queue, (Job){id * 7919 % 10007, id});
  Int sum = 0;
  for (Int i = 0; i < 7000000; i++) {
    Job job = pop(&queue);
    sum = (sum * 31 + job.id + 1) % 1000003;
    push(&queue, (Job){job.due + 1 + sum % 10000, job.id});
  }
  printf("%lld\n", sum);
}
