#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long long Int;
typedef struct { char *bytes; Int length, room; } Text;
void append(Text *text, const char *piece) {
  Int length = strlen(piece);
  if (text->length + length > text->room) text->bytes = realloc(text->bytes, text->room = 2 * (text->length + length));
  memcpy(text->bytes + text->length, piece, length);
  text->length += length;
}
const char *word(Int n) { return n % 3 == 0 ? "fizz" : n % 5 == 0 ? "buzz" : "number"; }
Int count(Text text, const char *wanted) {
  Int found = 0, length = strlen(wanted);
  for (Int i = 0; i + length <= text.length; i++) {
    Int j = 0;
    while (j < length && text.bytes[i + j] == wanted[j]) j++;
    if (j == length) found++;
  }
  return found;
}
int main(void) {
  Int total = 0;
  for (Int round = 0; round < 400; round++) {
    Text text = {0};
    for (Int i = 0; i < 50000; i++) append(&text, word(i + round)), append(&text, " ");
    total += count(text, "zz b") + count(text, "number fizz") + count(text, "r n");
    free(text.bytes);
  }
  printf("%lld\n", total);
}
