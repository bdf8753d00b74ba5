#include <stdio.h>
typedef struct { char code; long operand; } Instruction;
typedef struct { long stack[64], memory[4], top; } Machine;
static void push(Machine *m, long value) { m->stack[m->top++] = value; }
static long pop(Machine *m) { return m->stack[--m->top]; }
void run(Machine *m, Instruction *program, long length) {
  for (long at = 0; at < length;) {
    Instruction next = program[at++];
    if (next.code == 'c') push(m, next.operand);
    else if (next.code == 'l') push(m, m->memory[next.operand]);
    else if (next.code == 's') m->memory[next.operand] = pop(m);
    else if (next.code == '+') { long right = pop(m); push(m, pop(m) + right); }
    else if (next.code == '%') { long divisor = pop(m); push(m, pop(m) % divisor); }
    else if (next.code == '<') { long right = pop(m); if (pop(m) < right) at = next.operand; }
  }
}
Machine machine;
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  Instruction program[] = {{'l', 0}, {'l', 1}, {'+', 0}, {'c', 9973}, {'%', 0}, {'s', 1}, {'l', 0}, {'c', 1}, {'+', 0}, {'s', 0},
                           {'l', 0}, {'c', n * 25000}, {'<', 0}};
  run(&machine, program, 13);
  printf("%ld\n", machine.memory[1]);
}
