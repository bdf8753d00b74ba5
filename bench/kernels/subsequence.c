#include <stdio.h>
int table[3001][3001], seed;
unsigned char a[3000], b[3000];
unsigned char letter(void) {
  seed = (seed * 75 + 74) % 65537;
  return 'a' + seed % 20;
}
int max(int x, int y) { return x > y ? x : y; }
int longest(int n) {
  for (int i = 1; i <= n; i++)
    for (int j = 1; j <= n; j++)
      table[i][j] = a[i - 1] == b[j - 1] ? table[i - 1][j - 1] + 1 : max(table[i - 1][j], table[i][j - 1]);
  return table[n][n];
}
int main(void) {
  for (int round = 1; round <= 50; round++) {
    for (int i = 0; i < 3000; i++) {
      a[i] = letter();
      b[i] = letter();
    }
    printf("%d\n", longest(3000));
  }
}
