#include <stdio.h>
#include <stdlib.h>
int main(void) {
    long n, seed = 3, total = 0;
    if (scanf("%ld", &n) != 1) return 1;
    long *a = calloc(n, sizeof *a), *b = calloc(n, sizeof *b), w = n + 1;
    for (int round = 0; round < 200; round++) {
        for (long i = 0; i < n; i++) { seed = seed * 48271 % 2147483647; a[i] = seed % 20; b[i] = seed / 20 % 20; }
        long *best = calloc(w * w, sizeof *best);
        for (long i = 1; i <= n; i++)
            for (long j = 1; j <= n; j++) {
                if (best[(i - 1) * w + j] > best[i * w + j - 1]) best[i * w + j] = best[(i - 1) * w + j]; else best[i * w + j] = best[i * w + j - 1];
                if (a[i - 1] == b[j - 1]) best[i * w + j] = best[(i - 1) * w + j - 1] + 1;
            }
        total += best[n * w + n];
        free(best);
    }
    printf("%ld\n", total);
}
