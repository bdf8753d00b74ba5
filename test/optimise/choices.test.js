// The branches that become arithmetic, and those that stay.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { count, kazm, threeKp } from '../support/optimise.js';

const MIN = 'int min(int a, int b) { if (b > a) { return a; } else { return b; } }';

test('the lesser of two ints is right at every size', () => {
  const values = [-(2n ** 63n), -(2n ** 31n) - 1n, -(2n ** 31n), -1n, 0n, 7n, 2n ** 31n - 1n, 2n ** 31n, 2n ** 60n];
  const pairs = values.flatMap((a) => values.map((b) => [a, b]));
  const { code, stdout } = kazm(`${MIN} while (read_int() > 0) { println(min(read_int(), read_int())); }`, {
    stdin: `${pairs.map((pair) => `1 ${pair.join(' ')}`).join(' ')} 0`,
  });
  assert.equal(count(code, '$choose('), 1);
  assert.equal(stdout, pairs.map((pair) => `${values.find((value) => pair.includes(value))}\n`).join(''));
});

test('an `if` that picks one side of its test, or a constant, has no branch', () => {
  const { code, stdout } = threeKp(
    'int a[2], best, cost;',
    `read(a[0]); read(a[1]); if a[0] > a[1] then best = a[0] else best = a[1];
    cost = 1; if a[0] == a[1] then cost = 0; write best, " ", cost;`,
    { stdin: '-2147483648 2147483647' },
  );
  assert.deepEqual([count(code, '$chooseInt32('), stdout], [2, '2147483647 1']);
});

test('a place that takes the better of itself and another keeps its branch', () => {
  const { code, stdout } = kazm(
    `${MIN} int[] a = [4, 2, 3]; int low = 9; int high = 0;
    for (int i = 0; i < 3; i++) { low = min(low, a[i]); if (a[i] > high) { high = a[i]; } } print(low, high);`,
  );
  assert.deepEqual([count(code, '$choose'), stdout], [0, '24']);
});

test('an index that the test proves for one arm is still checked in the other', () => {
  const { stdout, error } = kazm(
    'void main() { int[] a[3]; for (int i = 0; i < 5; i++) { if (i < 3) { a[i] = i; } else { a[i] = 3; } print(i); } }',
  );
  assert.deepEqual([stdout, error], ['012', 'index-out-of-range']);
});
