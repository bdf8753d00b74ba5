#include <stdbool.h>
#include <stdio.h>
bool column[16], rising[32], falling[32];
int place(int row, int n) {
  int ways = 0;
  if (row == n) return 1;
  for (int c = 0; c < n; c++) {
    if (!column[c] && !rising[row + c] && !falling[row - c + n]) {
      column[c] = rising[row + c] = falling[row - c + n] = true;
      ways += place(row + 1, n);
      column[c] = rising[row + c] = falling[row - c + n] = false;
    }
  }
  return ways;
}
int main(void) {
  for (int n = 24; n <= 27; n++) printf("%d\n", place(0, n / 2));
}
