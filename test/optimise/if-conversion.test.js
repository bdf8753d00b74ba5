// The branches that become arithmetic, and those that stay.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { count, kazm, threeKp } from '../support/optimise.js';

const MIN = 'int min(int a, int b) { if (b > a) { return a; } else { return b; } }';

test('the lesser and the greater of two ints are right at every size', () => {
  const values = [-(2n ** 63n), -(2n ** 31n) - 1n, -(2n ** 31n), -1n, 0n, 7n, 2n ** 31n - 1n, 2n ** 31n];
  values.push(2n ** 53n - 2n, 2n ** 53n - 1n, 2n ** 60n);
  const pairs = values.flatMap((a) => values.map((b) => [a, b]));
  const max = 'int max(int a, int b) { if (a >= b) { return a; } return b; }';
  const each = 'int a = read_int(); int b = read_int(); println(min(a, b), " ", max(a, b));';
  const { code, stdout } = kazm(`${MIN} ${max} while (read_int() > 0) { ${each} }`, {
    stdin: `${pairs.map((pair) => `1 ${pair.join(' ')}`).join(' ')} 0`,
  });
  assert.deepEqual([count(code, '$least('), count(code, '$greatest(')], [1, 1]);
  assert.equal(stdout, pairs.map(([a, b]) => (a < b ? `${a} ${b}\n` : `${b} ${a}\n`)).join(''));
});

test('an `if` that picks one side of its test, or a constant, has no branch', () => {
  const { code, stdout } = threeKp(
    'int a[2], best, cost;',
    `read(a[0]); read(a[1]); if a[0] > a[1] then best = a[0] else best = a[1];
    cost = 1; if a[0] == a[1] then cost = 0; write best, " ", cost;`,
    { stdin: '-2147483648 2147483647' },
  );
  assert.deepEqual([count(code, '$greatestInt32('), count(code, '$chooseInt32('), stdout], [1, 1, '2147483647 1']);
});

test('a place that takes the better of itself and another keeps its branch', () => {
  const { code, stdout } = kazm(
    `${MIN} int[] a = [4, 2, 3]; int low = 9; int high = 0;
    for (int i = 0; i < 99; i++) { low = min(low, a[i % 3]); if (a[i % 3] > high) { high = a[i % 3]; } } print(low, high);`,
  );
  assert.deepEqual([/\$(choose|least|greatest)/.test(code), stdout], [false, '24']);
});

test('an index that the test proves for one arm is still checked in the other', () => {
  const { stdout, error } = kazm(
    'void main() { int[] a[3]; for (int i = 0; i < 5; i++) { if (i < 3) { a[i] = i; } else { a[i] = 3; } print(i); } }',
  );
  assert.deepEqual([stdout, error], ['012', 'index-out-of-range']);
});

test('the best of a few values has no branch, and the best of many keeps it', () => {
  const bestOf = (rounds) => {
    const { code, stdout } = kazm(
      `void main() { int[] a[99]; a[3] = read_int();
         for (int r = 0; r < 2; r++) { int most = 0; for (int i = 0; i < ${rounds}; i++) { if (a[i] > most) { most = a[i]; } } print(most); } }`,
      { stdin: '7' },
    );
    return [code.includes('$greatest('), stdout];
  };
  assert.deepEqual([...bestOf(12), ...bestOf(99)], [true, '77', false, '77']);
});
