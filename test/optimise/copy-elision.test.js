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
      'swapping globals',
      'int[] a = [1]; int[] b = [2]; void f() { int[] t = a; a = b; b = t; } f(); a[0] += 5; print(a[0], b[0]);',
      '71',
    ],
    [
      'swapping elements, which may be one',
      'int[][] r = [[1], [2]]; void f(int i, int j) { int[] t = r[i]; r[i] = r[j]; r[j] = t; } f(0, 1); f(1, 1); r[1][0] += 5; print(r[0][0], r[1][0]);',
      '26',
    ],
    [
      'an object that is taken out, changed and put back',
      'class S { int[] d = [1]; } S[] all[2]; void f(int i) { S s = all[i]; s.d[0] += 1; print(i); all[i] = s; } f(1); print(all[0].d[0], all[1].d[0]);',
      '112',
    ],
    [
      'an array that goes through a recursion in a tuple',
      'tuple (int, int[]) f(int n, int[] a) { a[0] += 1; if (n == 0) { return (a[0], a); } tuple (int, int[]) r = f(n - 1, a); a = r[1]; a[0] += 1; return (r[0], a); } print(f(2, [0])[1][0]);',
      '5',
    ],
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
    [
      'an array that is looked at before it is put back',
      'int[] g = [1]; void look() { print(g[0]); } void f() { int[] t = g; t[0] = 2; look(); g = t; } f();',
      '1',
    ],
    [
      'an array that may not be put back',
      'int[] g = [1]; void f(bool leave) { int[] t = g; t[0] = 2; if (leave) { return; } g = t; } f(true); print(g[0]);',
      '1',
    ],
    [
      'an array that is put back elsewhere',
      'int[][] r = [[1], [2]]; void f(int i) { int[] t = r[i]; t[0] = 7; i++; r[i] = t; } f(0); print(r[0][0], r[1][0]);',
      '17',
    ],
    [
      'lending an array that the callee swaps away and changes',
      'int[] a = [1]; int[] b = [2]; int f(int[] lent) { int[] t = a; a = b; b = t; b[0] = 9; return lent[0]; } print(f(a));',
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

describe('a list that nothing changes', () => {
  const NAMES = 'String[] names = ["ab", "cd"]; String[] kept[2];';
  const outcome = (text) => {
    const { code, stdout } = kazm(`${NAMES} ${text}`);
    return [count(code, '$duplicate('), stdout];
  };

  test('is shared, also where a function reads it and others that do change', () => {
    const text = 'char first(String s) { return s[0]; } String own = "e"; own[0] = \'f\'; kept[0] = names[1];';
    assert.deepEqual(outcome(`${text} print(first(own), first(kept[0]), names[1]);`), [0, 'fccd']);
  });

  test('is copied if either side changes later, perhaps after moving on', () => {
    const change = "String f(String s) { s[0] = 'x'; return s; } kept[0] = names[1];";
    assert.deepEqual(outcome(`${change} kept[0] = f(kept[0]); print(kept[0], names[1]);`), [1, 'xdcd']);
    assert.deepEqual(outcome(`${change} names[1] = f(names[1]); print(kept[0], names[1]);`), [1, 'cdxd']);
  });

  test('is copied if it was only lent by one who changes it', () => {
    const text =
      'void keep(String s) { kept[0] = s; } String own = "e"; keep(own); own[0] = \'f\'; print(kept[0], own);';
    assert.deepEqual(outcome(text), [1, 'ef']);
  });
});

test('what a getter gives is lent, also in a module, unless it then changes', () => {
  const graph = `class G { int[][] rows = [[4, 5]]; int[] row(int n) { return me.rows[n]; } } G g;
    int first(int[] a) { return a[0]; } int spoil(int[] a) { g.rows[0][0] = 9; return a[0]; }`;
  for (const module of [false, true]) {
    const outcome = (text) => {
      const { code, stdout, error } = kazm(`${graph} int main() { ${text} }`, { hotRuns: Infinity, module });
      return [count(code.slice(code.indexOf('function main')), '.slice()'), stdout, error];
    };
    assert.deepEqual(outcome('print(first(g.row(0)), g.row(0)[1]);'), [0, '45', undefined]);
    assert.deepEqual(outcome('print(spoil(g.row(0)));'), [1, '4', undefined]);
    assert.deepEqual(outcome('print(first(g.row(1)));'), [0, '', 'index-out-of-range']);
  }
});
