// Inlining, specialisation and scalar replacement: that small records leave no objects, and that they still behave as values.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { count, kazm, threeKp } from '../support/optimise.js';

const POINT = `class P { int x; int y; P(int x, int y) { me.x = x; me.y = y; }
  P plus(P other) { return P(me.x + other.x, me.y + other.y); }
  void swap() { me = P(me.y, me.x); }
  void walk(int n) { for (int i = 0; i < n; i += 1) { me.x += 1; } } }`;

/** The outcome, which must be that of plain code, and whether any class is left. */
function replaced(text) {
  const { code, ...outcome } = kazm(text);
  const { code: _, ...plain } = kazm(text, { plain: true });
  assert.deepEqual(outcome, plain);
  return [!code.includes('class '), outcome.error ?? outcome.stdout];
}

describe('no object is left of', () => {
  for (const [name, text, outcome] of [
    [
      'a local, whose earlier copies stand',
      'P p = P(1, 2); P q = p; p = p.plus(p); p.swap(); print(p.x, p.y, q.x, p == q);',
      '421false',
    ],
    [
      'the elements of a list',
      'P[] a[3]; a[1] = P(1, 2); a[2] = a[1]; a[1].swap(); a.resize(4); print(a[1].x, a[2].x, len(a));',
      '214',
    ],
    [
      'an element that a method with a loop changes',
      'P[] a[3]; a[2].walk(5); a[1].walk(1); print(a[2].x, a[1].x);',
      '51',
    ],
    [
      'an element whose index is assigned meanwhile',
      'P[] a[3]; int i = 0; a[i] = P(i = 2, 7); print(a[0].x, a[2].y);',
      '20',
    ],
    [
      'rows of elements',
      'P[][] a[2][2]; a[1][0] = P(3, 4); a[0] = a[1]; a[1][0].x = 5; print(a[0][0].x, a[0] == a[1]);',
      '3false',
    ],
    ['a tuple', 'tuple (int, P) t = (1, P(2, 3)); t = (t[1].y, P(t[0], t[1].x)); print(t[0], t[1].x, t[1].y);', '312'],
    ['a long chain of assignments', `P p; P q = ${'p = '.repeat(60)}P(1, 2); print(p.x, q.y);`, '12'],
    ['an element that is not there', 'P[] a[3]; P p = a[3];', 'index-out-of-range'],
    ['a receiver that is not there', 'P[] a[3]; a[3].walk(0);', 'index-out-of-range'],
  ]) {
    test(name, () => assert.deepEqual(replaced(`${POINT} void main() { ${text} }`), [true, outcome]));
  }

  test('a field that is read before a later argument changes it', () => {
    const text = `${POINT} P g; int f() { g.x = 9; return 1; } void main() { print(P(g.x, f()).x, g.plus(P(0, 0)).x); }`;
    assert.deepEqual(replaced(text), [true, '09']);
  });

  test('a list that is too long, which has the limit that its objects would have', () => {
    assert.deepEqual(replaced(`${POINT} int n = 30000000; P[] a[n]; print(1);`), [true, 'array-too-large']);
  });
});

describe('objects stay', () => {
  test('where a method with a loop changes one of many', () => {
    const text = `${POINT} int f() { P p; p.walk(2); return p.x; } print(f(), f());`;
    assert.deepEqual(replaced(text), [false, '22']);
  });

  test('where a method outlives its element', () => {
    const text =
      'class C { int v = 3; int m() { a.resize(0); me.v += 1; return me.v; } } C[] a[1]; print(a[0].m(), len(a));';
    assert.deepEqual(replaced(text), [false, '40']);
  });

  test("where a list's constructors have effects", () => {
    assert.deepEqual(replaced('class C { int a = next_int(); int b = next_int(); } C[] c[2]; print(c[0].b, c[1].a);'), [
      false,
      '12',
    ]);
  });

  test('in a module, and in code that is not hot', () => {
    for (const options of [{ module: true }, { hotRuns: 10_000 }])
      assert.match(kazm(`${POINT} P p; p.swap();`, options).code, /class P/);
  });
});

test('a loop sees that a method replaces a list, also where a split argument is evaluated after the receiver', () => {
  const text = `class P { int x; int y; } P make(int n) { P p; for (int i = 0; i < n; i++) { p.x++; } return p; }
    class B { int[] d = [1, 2, 3]; void cut(P p) { while (len(me.d) > p.x) { me.d = [7]; } } }
    void f(int n) { B b; for (int i = 0; i < 3; i++) { print(b.d[i]); b.cut(make(1)); } if (n > 0) { f(n - 1); } } f(1);`;
  const { stdout, error } = kazm(text, { audit: true });
  assert.deepEqual([stdout, error], ['1', 'index-out-of-range']);
});

test('a list that a getter gives is not copied for one element, unless its index may change it', () => {
  const box = 'class B { int[] d = [4, 5]; int[] all() { return me.d; } } B b; b.d.resize(20);';
  const outcome = (text) => {
    const { code, stdout } = kazm(`${box} ${text}`);
    return [count(code, '$duplicate('), stdout];
  };
  assert.deepEqual(outcome('print(b.all()[1], len(b.all()));'), [0, '520']);
  assert.deepEqual(outcome('print(b.all()[b.d[0] = 0]);'), [1, '4']);
});

test('a float global that a small function assigns becomes a local of the loop that calls it', () => {
  const { code, stdout } = threeKp(
    'double x; int i; int grow() { x = x + 0.5; };',
    'for i = 1 to 3 do grow(); write x;',
  );
  assert.deepEqual([count(code, 'grow'), count(code, 'use asm'), stdout], [0, 1, '1.500000']);
});

test('a list in the record that an inlined branch chooses is not pinned before it is there', () => {
  const text = `class R { int[] d = [4, 5]; int n; } R pick(R r, int k) { if (k > 0) { return r; } return R(); }
    void main() { R r; r.d[0] = 7; int[] d = pick(r, read_int()).d; print(d[0]); }`;
  assert.deepEqual(
    ['1', '0'].map((stdin) => kazm(text, { stdin }).stdout),
    ['7', '4'],
  );
});
