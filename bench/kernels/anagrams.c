#include <stdio.h>
#include <stdlib.h>
int same(const char *a, long m, const char *b, long n) {
  long counts[26] = {0};
  for (long i = 0; i < m; i++) counts[a[i] - 97]++;
  for (long i = 0; i < n; i++) counts[b[i] - 97]--;
  for (long i = 0; i < 26; i++) if (counts[i]) return 0;
  return 1;
}
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  n *= 6;
  struct { char *text; long length; } *words = calloc(n, sizeof *words);
  long seed = 1, pairs = 0;
  for (long i = 0; i < n; i++) {
    words[i].text = malloc(words[i].length = 6);
    for (int j = 0; j < 6; j++) seed = seed * 48271 % 2147483647, words[i].text[j] = 97 + seed % 8;
  }
  for (long i = 0; i < n; i++) for (long j = 0; j < i; j++) pairs += same(words[i].text, words[i].length, words[j].text, words[j].length);
  printf("%ld\n", pairs);
}
