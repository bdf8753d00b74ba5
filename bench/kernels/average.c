#include <stdio.h>
float level;
void observe(float x) { level = level * 0.99f + x * 0.01f; }
int main(void) {
  for (int i = 1; i <= 300000000; i++) observe(i % 100);
  printf("%f\n", level);
}
