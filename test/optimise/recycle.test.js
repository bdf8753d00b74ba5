// New lists that get the arrays of dead ones.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { $hasSpare, $hasSpareRows, $release, $releaseRows, $spare } from '../../runtime-js/values/spares.js';
import { count, kazm, optimise } from '../support/optimise.js';

const NEXT = 'int[] next(int[] a) { int[] b[len(a)]; print(b[0]); b[0] = a[0] + 1; return b; }';
const rounds = (body, before = '') =>
  `${before} void main() { int n = read_int(); int[] now[n]; for (int r = 0; r < 3; r++) { ${body} } print(" ", now[0]); }`;

function run(text, stdin = '70') {
  const { code, stdout, error } = kazm(text, { stdin });
  return [count(code, '$release'), stdout + (error ?? '')];
}

test('a list is released when its variable gets another, when its block ends, and after the call that it was made for', () => {
  assert.deepEqual(run(rounds('now = next(now);', NEXT)), [1, '000 3']);
  assert.deepEqual(run(rounds('int[] own = next(now); now[0] = own[0];', NEXT)), [1, '000 3']);
  assert.deepEqual(run(rounds('now = next(next(now));', NEXT)), [2, '000000 6']);
  assert.deepEqual(run(rounds('int[] b[n]; print(b[0]); b[0] = now[0] + 1; now = b;')), [1, '000 3']);
});

test('a result is found before the lists that it comes from are released', () => {
  const first = 'int first(int[] a) { int[] own = next(a); return next(own)[0] * 10 + own[0]; }';
  assert.deepEqual(run(rounds('now[0] = first(now) % 100;', NEXT + first)), [1, '000000 93']);
});

test('the rows of a table of objects are used again, unless one has another length', () => {
  const text = (change) => `class P { int x; bool on; };
    P[][] next(P[][] t) { int n = len(t); P[][] u[n][n]; print(u[1][1].x, u[1][1].on, len(u[1])); u[1][1].x = t[1][1].x + 1; u[1][1].on = true; ${change} return u; }
    void main() { int n = read_int(); P[][] t[n][n]; for (int r = 0; r < 3; r++) { t = next(t); } print(" ", t[1][1].x); }`;
  assert.deepEqual(run(text(''), '9'), [2, `${'0false9'.repeat(3)} 3`]);
  assert.deepEqual(run(text('u[1].resize(4);'), '9'), [0, `${'0false9'.repeat(3)} 3`]);
});

/** Lists that no one changes share their arrays. `make(k)` has k first, and `churn` would take any array that was released. */
const SHARING = `int n = read_int(); int[] kept;
  int[] make(int k) { int[] a[n]; a[0] = k; return a; }
  int[][] table(int k) { int[][] t[2][n]; t[1][0] = k; return t; }
  void churn() { int[] a = make(8); int[] b = make(a[0]); int[][] t = table(9); int[][] u = table(t[1][0]); n = len(b) + len(u) - 2; }`;

for (const [name, functions, round, expected] of [
  ['another variable', '', 'int[] old = now; now = make(r); churn(); print(old[0]);', '701'],
  ['a global', '', 'if (r == 0) { kept = now; } now = make(r); churn(); print(kept[0]);', '777'],
  ['a variable, from a global', '', 'kept = make(r); now = kept; kept = make(5); churn(); print(now[0]);', '012'],
  [
    'a later round',
    '',
    'if (r < 3) { int[] own = now; if (r == 0) { own = make(4); } } churn(); print(now[0]);',
    '777',
  ],
  [
    'a result',
    'int[] same(int[] a) { return a; }',
    'if (r < 3) { int[] own = same(now); } churn(); print(now[0]);',
    '777',
  ],
  ['a local', '', 'int[] a = make(r); if (r < 3) { int[] own = a; print(own[0]); } churn(); print(a[0]);', '001122'],
  [
    'a row',
    '',
    'int[][] t = table(r); if (r < 3) { int[] own = t[1]; print(own[0]); } churn(); print(t[1][0]);',
    '001122',
  ],
  ['a callee', 'void keep(int[] a) { kept = a; }', 'keep(make(r)); churn(); print(kept[0]);', '012'],
  [
    'a call',
    'int look(int[] a) { kept = make(5); churn(); return a[0]; }',
    'kept = make(r); print(look(kept));',
    '012',
  ],
  ['a variable, from a table', '', 'if (r < 3) { int[][] t = table(r); now = t[1]; } churn(); print(now[0]);', '012'],
  ['a table', '', 'if (r < 3) { int[][] t[2][n]; t[1] = now; print(t[1][0]); } churn(); print(now[0]);', '777777'],
])
  test(`a list is left alone while it is shared with ${name}`, () => {
    const text = `${SHARING} ${functions} void main() { int[] now = make(7); for (int r = 0; r < 3; r++) { ${round} } }`;
    const [releases, stdout] = run(text);
    assert.deepEqual([releases > 0, stdout], [true, expected]);
  });

test('a list that is resized keeps its elements, unless it has none', () => {
  const text = rounds('int[] b[r]; if (r > 0) { b[0] = 5; } b.resize(n); print(b[0]); b[0] = now[0] + 1; now = b;');
  assert.deepEqual(run(text), [1, '055 3']);
});

test('an array that is passed by reference is released by a recursion, and where no other variable has it', () => {
  const bkit = (body) => {
    const { code, stdout } = optimise(
      'bkit',
      `Function: next Parameter: a[2] Body: Var: b[2]; b[1] = b[1] + a[1] + 1; Return b; EndBody.
      Function: walk Parameter: n Body: Var: own[2]; own[0] = own[0] + n;
        If n > 0 Then walk(n - 1); walk(n - 1); EndIf. print(string_of_int(own[0])); Return; EndBody.
      Function: main Body: Var: i, p[2] = {0, 0}, q[2] = {0, 0}; ${body} EndBody.`,
    );
    return [code.includes('$release'), stdout];
  };
  const thrice = (round) => `For (i = 0, i < 3, 1) Do ${round} EndFor. print(string_of_int(p[1] * 10 + q[1]));`;
  assert.deepEqual(bkit('walk(2);'), [true, '0010012']);
  assert.deepEqual(bkit(thrice('p = next(p);')), [true, '30']);
  assert.deepEqual(bkit(thrice('q = p; p = next(p); p = next(p);')), [false, '64']);
});

test('a new length is still checked', () => {
  const text = rounds('int[] b[read_int()]; b[0] = r; now = b;');
  assert.deepEqual(run(text, '70 70 70 -1'), [1, 'negative-length']);
  assert.deepEqual(run(text, '70 70 70 9223372036854775807'), [1, 'array-too-large']);
});

test('a bin finds a list of the length among its last four, and fills it', () => {
  const bin = [];
  const lists = [1, 2, 3, 4, 5].map((length) => new Int32Array(length).fill(7));
  for (const list of lists) $release(bin, list);
  assert.deepEqual([$hasSpare(bin, 1), $hasSpare(bin, 6), $hasSpare(bin, 3)], [false, false, true]);
  assert.equal($spare(bin, 0), lists[2]);
  assert.deepEqual([[...lists[2]], $hasSpare(bin, 3)], [[0, 0, 0], false]);
});

test('a long array serves for a length near its own', () => {
  const bin = [];
  $release(bin, new Float64Array(5000).fill(7));
  assert.deepEqual([$hasSpare(bin, 2000), $hasSpare(bin, 8000), $hasSpare(bin, 5001)], [false, false, true]);
  assert.deepEqual($spare(bin, 0), new Float64Array(5001));
});

test('a bin takes nothing huge, and gives no table with an odd row', () => {
  const bin = [];
  $release(bin, new Uint8Array(2 ** 20 + 1));
  $releaseRows(bin, [[], new Uint8Array(2 ** 20 + 1)]);
  assert.equal(bin.length, 0);
  $releaseRows(bin, [[1, 2], [3]]);
  assert.deepEqual([$hasSpareRows(bin, 2, 2), $hasSpareRows(bin, 1, 2)], [false, false]);
});
