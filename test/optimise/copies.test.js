// Which copies go and which stay. One too many in a loop makes a linear program quadratic.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { count, kazm } from '../support/optimise.js';

describe('copies', () => {
  const copies = (text) => {
    const { code, stdout } = kazm(text, { hotRuns: Infinity });
    return [count(code, '.slice()'), stdout];
  };

  test('an array is lent to a function that only reads it', () => {
    assert.deepEqual(copies('int f(int[] a) { return a[0]; } void main() { int[] a = [1]; print(f(a)); }'), [0, '1']);
  });

  test('it is copied for one that writes it, or writes the global that it is', () => {
    assert.deepEqual(copies('void f(int[] a) { a[0] = 2; } void main() { int[] a = [1]; f(a); print(a[0]); }'), [
      1,
      '1',
    ]);
    assert.deepEqual(copies('int[] g = [1]; int f(int[] a) { g[0] = 2; return a[0]; } print(f(g));'), [1, '1']);
  });

  test('writing another global costs no copy', () => {
    assert.deepEqual(copies('int[] g = [1]; int[] h = [0]; void f(int[] a) { h[0] = a[0]; } f(g); print(h[0]);'), [
      0,
      '1',
    ]);
  });

  test('it is copied where a later argument changes it', () => {
    const text = 'int f(int[] a, int n) { return a[0]; } void main() { int[] a = [1]; print(f(a, a[0] = 2)); }';
    assert.deepEqual(copies(text), [1, '1']);
  });

  test('it is moved out of a function, and through one', () => {
    const text = 'int[] f(int[] a) { a[0] += 1; return a; } void main() { int[] a = [1]; a = f(a); print(a[0]); }';
    assert.deepEqual(copies(text), [0, '2']);
  });

  test('a lent value is not given away', () => {
    const text =
      'int[] f(int[] a) { int[] b = a; return b; } void main() { int[] a = [1]; int[] c = f(a); c[0] = 2; print(a[0]); }';
    assert.deepEqual(copies(text), [1, '1']);
  });
});

test('appending: a text grows in place, and its earlier copies stand', () => {
  const { code, stdout } = kazm(
    'void main() { String s = "a"; String t = s; s = s.concat("b"); s = s.concat(s); print(s, " ", t); }',
  );
  assert.deepEqual([count(code, '$extendPlain('), stdout], [2, 'abab a']);
});

const PUSH = 'int[] push(int[] a, int x) { a.resize(len(a) + 1); a[len(a) - 1] = x; return a; }';
const WORD = 'String word(int i) { return "w"; }';
const FIND = 'class Stats { int n; } Stats stats; int find(int[] a) { stats.n++; return a[0]; }';

/** The copies in the program's functions, in optimised and in plain code alike, and its output. */
function copiesIn(text, options) {
  const [fast, plain] = [false, true].map((plain) => {
    const { code, stdout } = kazm(text, { hotRuns: Infinity, plain, ...options });
    const functions = code.replace(/\$copy\(\) \{\n.*/g, '');
    return [count(functions, '.slice()') + count(functions, '.$copy()') + count(functions, '$concat('), stdout];
  });
  assert.deepEqual(plain, fast);
  return fast;
}

describe('no copy is made for', () => {
  for (const [name, text, stdout] of [
    ['appending a result', `${WORD} String s; s = s.concat(word(1)); print(s);`, 'w'],
    [
      'a chain of appends',
      `${WORD} String s = "a"; s = s.concat("b").concat(word(len(s))).concat(s); print(s);`,
      'abwa',
    ],
    [
      'appending to a field, while another global grows',
      'int[] log; String f() { log.resize(1); return "x"; } class B { String s; void add() { me.s = me.s.concat(f()); } } B b; b.add(); print(b.s);',
      'x',
    ],
    ['appending to an element', 'String[] r[2]; int k = 3; r[k % 2] = r[k % 2].concat("x"); print(r[1]);', 'x'],
    ['appending in a function', 'String f(String s) { return s.concat("x"); } String g; g = f(g); print(g);', 'x'],
    [
      'a global on a round trip',
      `${PUSH} int[] g; g = push(g, len(g)); g = push(push(g, g[0] + 5), 7); print(g[1], g[2]);`,
      '57',
    ],
    [
      'a field on a round trip',
      `${PUSH} class S { int[] d; void add() { me.d = push(me.d, len(me.d)); } } S s; s.add(); s.add(); print(s.d[1]);`,
      '1',
    ],
    [
      'a round trip through a wrapper and a local',
      `${PUSH} int[] one(int[] a) { return push(a, 1); } int[] two(int[] a) { int[] b = a; b = one(b); return b; } int[] g; g = two(g); print(g[0]);`,
      '1',
    ],
    [
      'lending a field to a function that changes another object',
      `${FIND} class S { int[] d = [4]; int at() { return find(me.d); } } S s; print(s.at());`,
      '4',
    ],
    [
      'lending a field to a method that changes another field',
      'class S { int n; int[] d = [4]; int at(int[] a) { me.n++; return a[0]; } } S s; print(s.at(s.d));',
      '4',
    ],
    [
      'lending a field to a function that changes another object of its class',
      'class S { int[] d = [4]; int at() { return f(me.d); } } S s; S t; int f(int[] a) { t.d[0] = 5; return a[0]; } print(s.at());',
      '4',
    ],
  ]) {
    test(name, () => assert.deepEqual(copiesIn(text), [0, stdout]));
  }
});

describe('a copy stays for', () => {
  for (const [name, text, stdout] of [
    [
      'appending what appends too',
      'String s = "a"; String f() { s = s.concat("b"); return "c"; } s = s.concat(f()); print(s);',
      'ac',
    ],
    [
      'a round trip that reads the global',
      'int[] g = [1]; int[] f(int[] a) { a[0] = 2; print(g[0]); return a; } g = f(g);',
      '1',
    ],
    ['an argument after a round trip', `${PUSH} int[] g; g = push(push(g, 7), len(g)); print(g[1]);`, '0'],
    [
      'a round trip through a method that reads the field',
      'class S { int[] d = [1]; int[] f(int[] a) { a[0] = 2; print(me.d[0]); return a; } } S s; s.d = s.f(s.d);',
      '1',
    ],
    [
      'lending a field that changes through its global',
      'class S { int[] d = [4]; int at() { return f(me.d); } } S[] s[1]; int f(int[] a) { s[0].d[0] = 5; return a[0]; } print(s[0].at());',
      '4',
    ],
  ]) {
    test(name, () => {
      const [copies, output] = copiesIn(text);
      assert.deepEqual([copies > 0, output], [true, stdout]);
    });
  }

  test("a module's global on a round trip, which its host sees after an error", () => {
    assert.deepEqual(copiesIn(`${PUSH} int[] g; g = push(g, 1); print(g[0]);`, { module: true }), [1, '1']);
  });
});
