// Loops of a few rounds and lists of a few elements, which are written out.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { $append, $resizePacked } from '../../runtime-js/values/arrays.js';
import { count, kazm } from '../support/optimise.js';

function around(loop, stdin = '6 0') {
  const { code, stdout, error } = kazm(
    `void main() { int n = read_int(); int over = read_int(); int[] a[n]; int sum = 0; int d = 9;
       for (int r = 0; r < 2; r++) {
         a[2] = a[2] + 1; a[3] = 5;
         for (int i = 1; i < n - 1 + over; i++) { ${loop} }
       }
       print(sum, " ", d); }`,
    { stdin },
  );
  return [/\bstep(\+\+|--| [-+]?= (step|\$))/.test(code), stdout + (error ?? '')];
}

test('a loop over neighbours is written out, in its own order', () => {
  const body = '{ int at = i + step; sum = (sum * 2 + a[at]) % 1000; }';
  const expected = (steps) => {
    let sum = 0;
    for (const two of [1, 2])
      for (let i = 1; i < 5; i++) for (const step of steps) sum = (sum * 2 + [0, 0, two, 5, 0, 0][i + step]) % 1000;
    return [false, `${sum} 9`];
  };
  assert.deepEqual(around(`for (int step = -1; step <= 1; step++) ${body}`), expected([-1, 0, 1]));
  assert.deepEqual(around(`for (int step = 1; step > -1; step--) ${body}`), expected([1, 0]));
  assert.deepEqual(around(`for (int step = -1; step < 2; step += 2) ${body}`), expected([-1, 1]));
});

test('its counter has its last value afterwards, and its checks stay', () => {
  const loop = 'int step = -1; while (step < 2) { sum += a[i + step]; step += 2; } d = step;';
  assert.deepEqual(around(loop), [false, '26 3']);
  assert.deepEqual(around(loop, '6 1'), [false, 'index-out-of-range']);
});

test('a loop stays if it may leave early, or changes its counter twice', () => {
  for (const extra of ['if (a[i] > 0) { break; }', 'if (a[i] > 0) { step++; }'])
    assert.equal(around(`for (int step = 0; step < 2; step++) { sum += a[i + step]; ${extra} }`)[0], true);
});

test('a short new list is a literal, with rows of its own, and may still grow', () => {
  const { code, stdout } = kazm(`void main() { for (int r = 0; r < 2; r++) {
    double[][] t[2][2]; t[0][0] = -0.5;
    double[] row = t[1]; row.resize(100); row[99] = t[0][0]; t[1] = row;
    print(t[1][0], " ", t[1][99], " "); } }`);
  assert.deepEqual([count(code, '[[0, 0], [0, 0]]'), count(code, 'new Float64Array')], [1, 0]);
  assert.equal(stdout, '0.000000 -0.500000 0.000000 -0.500000 ');
});

test('a text that grows by one char is a plain array', () => {
  const { code, stdout } = kazm(
    `void main() { String s; for (int i = 0; i < 3; i++) { s.str.resize(i + 1); s[i] = 'a'; } print(s, s == "aaa"); }`,
  );
  assert.deepEqual([count(code, '$resizePacked'), stdout], [0, 'aaatrue']);
});

test('a short typed array grows without a look at its buffer, which would move it off the heap', () => {
  const short = () => Object.defineProperty(Uint8Array.of(1, 2), 'buffer', { get: assert.fail });
  assert.deepEqual($resizePacked(short(), 3, 9), Uint8Array.of(1, 2, 9));
  assert.deepEqual($append(short(), [3], '1:1'), Uint8Array.of(1, 2, 3));
});

test('one that has a buffer of its own stays in it', () => {
  const long = new Float64Array(17);
  const again = $resizePacked($resizePacked(long, 16, 0), 17, 2);
  assert.deepEqual([again.buffer === long.buffer, again[16]], [true, 2]);
});
