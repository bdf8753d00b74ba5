#include <stdio.h>
float force(float x) { return -x * 0.01f; }
int main(void) {
  float x = 1, v = 0;
  for (int i = 0; i < 150000000; i++) {
    v = v + force(x);
    x = x + v * 0.01f;
  }
  printf("%d\n", (int)(x * 1000000.0f));
}
