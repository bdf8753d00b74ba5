#include <stdio.h>
int days(int month, int year) {
  static const int lengths[12] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  return month == 1 && year % 4 == 0 ? 29 : lengths[month];
}
int main(void) {
  int n, total = 0;
  if (scanf("%d", &n) != 1) return 1;
  for (int i = 0; i < n * 60000; i++) for (int month = 0; month < i % 12; month++) total += days(month, i / 12);
  printf("%d\n", total);
}
