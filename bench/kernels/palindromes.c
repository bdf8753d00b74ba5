#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef struct { char *at; long length; } Text;
Text textOf(long n) { Text t = {malloc(24), 0}; for (; n > 0; n /= 10) t.at[t.length++] = 48 + n % 10; return t; }
Text reversed(Text t) { Text b = {malloc(t.length), t.length}; for (long i = 0; i < t.length; i++) b.at[i] = t.at[t.length - 1 - i]; return b; }
int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) return 1;
  long count = 0;
  for (long i = 1; i < n * 10000; i++) { Text t = textOf(i), b = reversed(t); count += !memcmp(t.at, b.at, t.length); free(t.at), free(b.at); }
  printf("%ld\n", count);
}
