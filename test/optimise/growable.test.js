// Lists that hot code resizes again and again, which get spare capacity.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kazm } from '../support/optimise.js';

const push = (list, value) => `${list}.resize(len(${list}) + 1); ${list}[len(${list}) - 1] = ${value};`;
const times = (count, body, counter = 'i') =>
  `for (int ${counter} = 0; ${counter} < ${count}; ${counter}++) { ${body} }`;
const GROW = times(1000, push('a', 'i'));

function growable(text, stdin) {
  const { code, stdout, error } = kazm(text, { stdin, hotRuns: 1000 });
  assert.match(code, /\$growable\(/);
  return stdout + (error ?? '');
}

test('a new element is blank, whatever was cut off there', () => {
  for (const [type, value, blank] of [
    ['int', '7', '0'],
    ['double', '1.5', '0.000000'],
    ['bool', 'true', 'false'],
    ['char', "'a'", 'm'],
  ]) {
    const again = 'a.resize(1); a.resize(2); print(a[1], " "); a.resize(150); print(a[149]);';
    assert.equal(
      growable(`void main() { ${type}[] a; ${times(1000, push('a', value))} ${again} }`),
      `${blank} ${blank}`,
    );
  }
});

test('an index is checked against the length, not the capacity', () => {
  for (const use of ['print(a[at]);', 'a[at] = 1;', 'print(a[at + a[0]]);'])
    for (const stdin of ['1000', '-1'])
      assert.equal(
        growable(`void main() { int[] a; int at = read_int(); ${GROW} ${use} }`, stdin),
        'index-out-of-range',
      );
});

test('a length has the limits of any other', () => {
  const text = `void main() { int[] a; ${GROW} a.resize(read_int()); }`;
  assert.deepEqual(
    ['-1', '33554433', '9223372036854775807'].map((stdin) => growable(text, stdin)),
    ['negative-length', 'array-too-large', 'array-too-large'],
  );
});

test('elements beyond 32 bits come from a store, a literal or another list', () => {
  for (const start of ['int[] a = [big];', 'int[] a = [0]; a[0] = big;', 'int[] b = [big]; int[] a = b; b[0] = 1;'])
    assert.equal(
      growable(`void main() { int big = read_int(); ${start} ${GROW} print(a[0], " ", a[1000]); }`, '4294967296'),
      '4294967296 999',
    );
});

test('it is copied, compared, passed and returned as a value', () => {
  const make = `int[] make() { int[] a; ${GROW} return a; } int last(int[] v) { return v[len(v) - 1]; }`;
  const use = 'int[] a = make(); int[] b = a; b.resize(1); print(last(a), last(b), b == [0], a == make(), a == b);';
  assert.equal(growable(`${make} void main() { ${use} }`), '9990truetruefalse');
});

test('two in objects are equal whatever their capacities are', () => {
  const bag = `class Bag { int[] a; void fill(int n) { ${times('n', push('me.a', 'i'))} } };`;
  const use =
    'Bag one; Bag other; one.fill(5000); one.a.resize(n); other.fill(n); if (n > 1) { f(n - 1); } print(one == other);';
  assert.equal(growable(`${bag} void f(int n) { ${use} } f(2);`), 'truetrue');
});

test('a text is appended to, also to itself, and printed', () => {
  const build = times(1000, 's = s.concat("ab").concat("c");');
  assert.equal(
    growable(`void main() { String s; ${build} s.str.resize(2); s = s.concat(s); print(s, s == "abab"); }`),
    'ababtrue',
  );
});

test('a list that stays short, or is a row, is no such list', () => {
  const digits = `int[] digits(int n) { int[] a; while (n > 0) { ${push('a', 'n % 10')} n /= 10; } return a; }`;
  const row = `int[][] r[2]; ${times(1000, push('r[0]', 'i'))} print(r[0][1]);`;
  for (const text of [`${digits} print(digits(read_int())[0]);`, row]) {
    const { code, stdout } = kazm(text, { stdin: '21' });
    assert.deepEqual([code.includes('$growable'), stdout], [false, '1']);
  }
});
