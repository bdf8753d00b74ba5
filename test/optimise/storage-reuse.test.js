// New lists that get the storage of dead ones, and those that must not.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { $refillList, $refillRows } from '../../runtime-js/values/reuse.js';
import { kazm, optimise } from '../support/optimise.js';

const thrice = (body, before = '') => `${before} void main() { for (int r = 0; r < 3; r++) { ${body} } }`;

function run(text, stdin) {
  const { code, stdout, error } = kazm(text, { stdin });
  return [/\$refill(List|Rows)\(/.test(code), stdout + (error ?? '')];
}

test('a list starts blank, whatever length and contents the one before had', () => {
  for (const [type, value, blank] of [
    ['int', '4294967296 / (r + 1)', '0'],
    ['double', '1.5', '0.000000'],
    ['bool', 'true', 'false'],
    ['char', "'a'", 'm'],
  ]) {
    const text = thrice(`${type}[] a[read_int()]; print(a[1], len(a), " "); a[1] = ${value};`);
    assert.deepEqual(run(text, '300 300 301'), [true, `${blank}300 ${blank}300 ${blank}301 `]);
    assert.deepEqual(run(text, '400 299 2'), [true, `${blank}400 ${blank}299 ${blank}2 `]);
  }
});

test('so does a table, whose rows stay apart', () => {
  const body = 'print(t[1][0], t[0][0], len(t[1]), " "); t[0][0] = 1; print(t[1][0]); t[1][0] = 2;';
  const text = thrice(`int h = read_int(); int w = read_int(); int[][] t[h][w]; ${body}`);
  assert.deepEqual(run(text, '2 3 2 3 3 2'), [true, '003 0003 0002 0']);
  assert.equal(run(thrice(`int[][] t[9][1]; ${body}`))[1], '001 0001 0001 0');
});

test('a new length is still checked', () => {
  const text = thrice('int[] b[read_int()]; b[0] = r;');
  assert.deepEqual(run(text, '300 300 -1'), [true, 'negative-length']);
  assert.deepEqual(run(text, '300 300 9223372036854775807'), [true, 'array-too-large']);
});

for (const [name, before, use, expected] of [
  ['a global', 'int[] kept;', 'if (r == 0) { kept = a; } print(kept[0]);', '111'],
  ['a callee', 'int[] kept; void keep(int[] v) { kept = v; }', 'if (r > 0) { print(kept[0]); } keep(a);', '12'],
  ['a row', 'int[][] rows[3];', 'rows[r] = a; print(rows[0][0]);', '111'],
])
  test(`a list that escapes to ${name} outlasts the next`, () => {
    assert.equal(run(thrice(`int[] a[read_int()]; a[0] = r + 1; ${use}`, before), '300 300 300')[1], expected);
  });

test('a table that is given a row of another length is made anew', () => {
  const text = thrice('int n = read_int(); int[][] t[n][n]; print(len(t[1])); t[1].resize(5);');
  assert.equal(run(text, '2 2 2')[1], '222');
});

const NEXT = 'int[] next(int[] a) { int[] b[len(a)]; print(b[0]); b[0] = a[0] + 1; return b; }';
const rounds = (body, before = '') =>
  `${before} void main() { int n = read_int(); int[] now[n]; for (int r = 0; r < 3; r++) { ${body} } print(" ", now[0]); }`;

test('a list is used again once its variable gets another, or is declared again', () => {
  assert.deepEqual(run(rounds('now = next(now);', NEXT), '70'), [true, '000 3']);
  assert.deepEqual(run(rounds('now = next(next(now));', NEXT), '70'), [true, '000000 6']);
  assert.deepEqual(run(rounds('int[] own = next(now); now[0] = own[0];', NEXT), '70'), [true, '000 3']);
  assert.deepEqual(run(rounds('int[] b[n]; print(b[0]); b[0] = now[0] + 1; now = b;'), '70'), [true, '000 3']);
});

/** `make(k)` has k first, and `churn` would take any array that was given up. */
const SHARING = `int n = read_int(); int[] kept;
  int[] make(int k) { int[] a[n]; a[0] = k; return a; }
  void churn() { for (int i = 0; i < 2; i++) { int[] a = make(8); int[] b = make(a[0]); n = len(b); } }`;

for (const [name, functions, round, expected] of [
  ['another variable', '', 'int[] old = now; now = make(r); churn(); print(old[0]);', '701'],
  ['a global', '', 'if (r == 0) { kept = now; } now = make(r); churn(); print(kept[0]);', '777'],
  ['a variable, from a global', '', 'kept = make(r); now = kept; kept = make(5); churn(); print(now[0]);', '012'],
  ['a later round', '', 'int[] own = now; if (r == 0) { own = make(4); } churn(); print(now[0]);', '777'],
  ['a result', 'int[] same(int[] a) { return a; }', 'int[] own = same(now); churn(); print(now[0]);', '777'],
  [
    'a callee',
    'void keep(int[] a) { kept = a; }',
    'int[] own = make(r); if (r == 0) { keep(own); } print(kept[0]);',
    '000',
  ],
])
  test(`a list is left alone while it is shared with ${name}`, () => {
    const text = `${SHARING} ${functions} void main() { int[] now = make(7); for (int r = 0; r < 3; r++) { ${round} } churn(); }`;
    assert.deepEqual(run(text, '70'), [true, expected]);
    assert.equal(kazm(text, { stdin: '70', audit: true }).stdout, expected);
  });

test('each call of a recursion has its own', () => {
  const { stdout } = optimise(
    'bkit',
    `Function: walk Parameter: n Body: Var: own[2]; own[0] = own[0] + n;
      If n > 0 Then walk(n - 1); walk(n - 1); EndIf. print(string_of_int(own[0])); Return; EndBody.
    Function: main Body: walk(2); EndBody.`,
  );
  assert.equal(stdout, '0010012');
});

test('a typed array serves for a length near its own, and rows only for their own', () => {
  const old = new Float64Array(5000).fill(7);
  assert.equal($refillList(old, 0, 2000), undefined);
  const shorter = $refillList(old, 0, 4000);
  assert.deepEqual([shorter.buffer === old.buffer, shorter], [true, new Float64Array(4000)]);
  assert.deepEqual($refillList(shorter, 1, 5001), new Float64Array(5001).fill(1));
  assert.deepEqual([$refillRows([[1], [2]], 0, 2, 1), $refillRows([[1], [2]], 0, 2, 2)], [[[0], [0]], undefined]);
});
