#include <stdio.h>
int escape(float cx, float cy) {
  float x = 0, y = 0;
  int n = 0;
  for (; n < 1000 && x * x + y * y <= 4.0f; n++) {
    float t = x * x - y * y + cx;
    y = 2.0f * x * y + cy;
    x = t;
  }
  return n;
}
int main(void) {
  int total = 0;
  for (int row = 0; row < 1000; row++)
    for (int column = 0; column < 1000; column++) total += escape(column / 400.0f - 2.0f, row / 400.0f - 1.25f);
  printf("%d\n", total);
}
