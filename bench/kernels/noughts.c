#include <stdio.h>
typedef struct { long at[9]; } Board;
long lines[8][3] = {{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}, {2, 4, 6}};
int wins(Board *b, long p) {
  for (int i = 0; i < 8; i++) if (b->at[lines[i][0]] == p && b->at[lines[i][1]] == p && b->at[lines[i][2]] == p) return 1;
  return 0;
}
long games(Board *b, long player) {
  if (wins(b, 3 - player)) return 1;
  long count = 0;
  for (int i = 0; i < 9; i++) if (!b->at[i]) { Board next = *b; next.at[i] = player; count += games(&next, 3 - player); }
  return count ? count : 1;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  long total = 0;
  for (long round = 0; round < n / 20; round++) { Board b = {0}; total += games(&b, 1 + round % 2); }
  printf("%ld\n", total);
}
