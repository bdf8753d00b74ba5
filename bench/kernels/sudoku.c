#include <stdio.h>
long cells[9][9], tries;
int allows(long row, long column, long digit) {
  for (long i = 0; i < 9; i++) {
    if (cells[row][i] == digit || cells[i][column] == digit) return 0;
    if (cells[row / 3 * 3 + i / 3][column / 3 * 3 + i % 3] == digit) return 0;
  }
  return 1;
}
long solve(long at) {
  if (at == 81) return 1;
  if (tries > 6000000) return 0;
  tries++;
  long found = 0;
  for (long digit = 1; digit <= 9; digit++) if (allows(at / 9, at % 9, digit)) {
    cells[at / 9][at % 9] = digit;
    found += solve(at + 1);
    cells[at / 9][at % 9] = 0;
  }
  return found;
}
int main(void) { printf("%ld\n", solve(0)); }
