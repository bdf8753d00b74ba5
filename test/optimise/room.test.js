// Lists that hot code resizes, which lie in an array with room to spare.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kazm } from '../support/optimise.js';

const push = (list, value) => `${list}.resize(len(${list}) + 1); ${list}[len(${list}) - 1] = ${value};`;
const times = (count, body, counter = 'i') =>
  `for (int ${counter} = 0; ${counter} < ${count}; ${counter}++) { ${body} }`;

function roomy(text, options) {
  const { code, stdout, error } = kazm(text, options);
  assert.match(code, /\$stretch\(/);
  return error ? `${stdout}${error}` : stdout;
}

test('a new element is blank, whatever an earlier list left there', () => {
  for (const [type, value, blank] of [
    ['int', '7', '0'],
    ['double', '1.5', '0.000000'],
    ['bool', 'true', 'false'],
  ]) {
    const again = `a.resize(1); a.resize(2); print(a[1], " "); a.resize(150); print(a[149], " "); a[1] = ${value};`;
    const text = `void main() { ${times(2, `${type}[] a; ${times(200, push('a', value))} ${again}`, 'r')} }`;
    assert.equal(roomy(text), `${blank} `.repeat(4));
  }
});

test('an index is checked against the length, not the room', () => {
  const text = (use) => `void main() { int[] a; int at = read_int(); ${times(3, push('a', 'i'))} print("x"); ${use} }`;
  for (const use of ['print(a[at]);', 'a[at] = 1;'])
    for (const stdin of ['3', '-1']) assert.equal(roomy(text(use), { stdin }), 'xindex-out-of-range');
});

test('a length has the limits of any other', () => {
  const text = `void main() { int[] a; ${times(2, 'a.resize(read_int()); a[0] = 1;')} }`;
  assert.equal(roomy(text, { stdin: '5 -1' }), 'negative-length');
  assert.equal(roomy(text, { stdin: '5 33554433' }), 'array-too-large');
  assert.equal(roomy(text, { stdin: '5 9223372036854775807' }), 'array-too-large');
});

test('elements beyond 32 bits come from a store, a literal or another list, and outlast a move', () => {
  const grown = `${times(100, push('a', 'i'))} print(a[0], " ", a[100], " ");`;
  for (const start of ['int[] a = [big];', 'int[] a = [0]; a[0] = big;', 'int[] b = [big]; int[] a = b; b[0] = 1;'])
    assert.equal(
      roomy(`void main() { int big = read_int(); ${start} ${grown} }`, { stdin: '4294967296' }),
      '4294967296 99 ',
    );
});

test('a list that is returned or copied outlasts the next', () => {
  const make = `int[] make(int n) { int[] a; ${times('n', push('a', 'n + i'))} return a; }`;
  const use =
    'int[] a = make(3); int[] b = make(read_int()); int[] c = make(2); print(len(a), a[2], " ", b[99], " ", c[1]);';
  assert.equal(roomy(`${make} void main() { ${use} }`, { stdin: '100' }), '35 199 3');
  const copied = `int[] a; ${times(3, push('a', 'i'))} int[] b = a; a.resize(0); ${push('a', 9)} print(len(b), b[0], a[0]);`;
  assert.equal(roomy(`void main() { ${copied} }`), '309');
});

test('a list that is passed on once is copied, unless it is surely short', () => {
  const keep = 'int[] kept; void keep(int[] v) { if (len(kept) == 0) { kept = v; } }';
  const text = (count) =>
    `${keep} void main() { ${times(2, `int[] a; ${times(count, push('a', 'r + 1'))} keep(a);`, 'r')} print(kept[8]); }`;
  assert.equal(roomy(text(200)), '1');
  const digits = `int[] digits(int n) { int[] a; while (n > 0) { ${push('a', 'n % 10')} n /= 10; } return a; }`;
  for (const short of [text(9), `${digits} print(digits(read_int())[0]);`]) {
    const { code, stdout } = kazm(short, { stdin: '21' });
    assert.deepEqual([code.includes('$stretch'), stdout], [false, '1']);
  }
});

test('a global keeps its first value, and its length between calls', () => {
  const text = `int[] a = [4, 5]; void add(int x) { ${push('a', 'x')} }`;
  assert.equal(
    roomy(`${text} void main() { ${times(70, 'add(i);')} print(len(a), " ", a[1], " ", a[71]); }`),
    '72 5 69',
  );
});

test('an object that a loop makes has its lists there too', () => {
  const bag = `class Bag { int[] items; void fill(int n) { ${times('n', push('me.items', 'i'))} } };`;
  assert.equal(
    roomy(`${bag} void main() { ${times(3, 'Bag bag; bag.fill(r + 1); print(len(bag.items));', 'r')} }`),
    '123',
  );
});

test('each call of a recursion has its own object', () => {
  const bag = `class Bag { int[] items; void fill(int n) { ${times('n', push('me.items', 'n'))} } };`;
  const each = 'Bag bag; bag.fill(n); if (n > 1) { f(n - 1); } print(bag.items[0]);';
  assert.equal(kazm(`${bag} void f(int n) { ${each} } f(3);`).stdout, '123');
});

test('a list that is lent again and again, or that each call of a recursion has, keeps its own array', () => {
  const lent = `int top(int[] v) { return v[len(v) - 1]; } void main() { int[] a; ${times(3, `${push('a', 'i')} print(top(a));`)} }`;
  const own = `void f(int n) { int[] a; ${times('n', push('a', 'n'))} if (n > 1) { f(n - 1); } print(a[0]); } f(3);`;
  for (const [text, expected] of [
    [lent, '012'],
    [own, '123'],
  ]) {
    const { code, stdout } = kazm(text);
    assert.deepEqual([code.includes('$stretch'), stdout], [false, expected]);
  }
});
