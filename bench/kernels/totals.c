#include <stdio.h>
#include <stdlib.h>
int read_int(void) {
  char line[64];
  return fgets(line, sizeof line, stdin) ? atoi(line) : 0;
}
int main(void) {
  int sum = 0;
  for (int count = read_int(); count > 0; count--) printf("%d\n", sum += read_int());
}
