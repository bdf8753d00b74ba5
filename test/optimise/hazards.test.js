// Programs in which a fact seems to hold, and does not. Each must end as its plain code does, audited or not.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { optimise } from '../support/optimise.js';

for (const [name, language, text, stdin, expected] of [
  [
    'a global is live after a return, whatever follows that',
    'kazm',
    `int[] g = [1]; int[] bump(int[] a) { a[0] += 1; return a; }
    int[] f(bool early) { if (early) { return bump(g); } g = [5]; return [0]; }
    void main() { print(f(read_int() > 0)[0], g[0]); }`,
    '1',
    '21',
  ],
  [
    'a variable that each element of a new list counts up is more than one higher afterwards',
    'kazm',
    `int made = 0; class C { int id = made++; }
    void main() { C[] all[read_int()]; for (int i = 0; i < 1; i++) { if (made > 1) { print("many"); } } print(made); }`,
    '3',
    'many3',
  ],
  [
    'an index that is below the length because it has wrapped is still checked',
    '3kp',
    `program p; int a[9], i, n, r; { read(n); for r = 0 to 1 do { i = n;
      while i < 2147483647 do { if i + 5 < 9 then a[i + 5] = 1; i = i + 1; }; }; }.`,
    '2147483640',
    'index-out-of-range',
  ],
  [
    'so is one that is not negative because it has wrapped',
    '3kp',
    `program p; int a[9], i, n, r; { read(n); for r = 0 to 1 do { i = n;
      while i < n + 3 do { if i - 5 >= 0 then a[i - 5] = 1; i = i + 1; }; }; }.`,
    '-2147483647',
    'index-out-of-range',
  ],
  [
    'a parameter does not hide the cell of a variable that is only declared',
    'kazm',
    `int f(char c, int await) { for (int i = 0; false; i += 0) { if (false) { await = await / 1; } } return 1; }
    void main() { int b = -4611686018427387907; print(f('a', b)); }`,
    '',
    '1',
  ],
])
  test(name, () => {
    for (const options of [{ plain: true }, {}, { audit: true }]) {
      const { stdout, error } = optimise(language, text, { stdin, ...options });
      assert.equal(stdout + (error ?? ''), expected, JSON.stringify(options));
    }
  });
