#include <stdio.h>
int search(int board[20], int depth) {
  int next[20] = {0}, total = 0;
  if (depth == 0) return board[3];
  for (int i = 0; i < 20; i++) next[i] = board[i] + board[19 - i] % 3;
  for (int i = 0; i < 3; i++) {
    next[(depth + i) % 20] = depth;
    total += search(next, depth - 1);
  }
  return total;
}
int main(void) {
  int n, board[20] = {0};
  if (scanf("%d", &n) != 1) return 1;
  printf("%d\n", search(board, n / 62));
}
