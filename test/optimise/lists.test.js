// The forms of lists and texts in hot code, and the ranges of elements and fields that choose them.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { checks, count, kazm } from '../support/optimise.js';

const loop = (body, rounds = 99) => `for (int i = 1; i < ${rounds}; i += 1) { ${body} }`;

describe('a list of ints', () => {
  test('needs no test where its elements are remainders, or come from each other', () => {
    const { code, stdout } = kazm(
      `int[] a[99]; a[0] = 1; ${loop('a[i] = (a[i - 1] + a[i - 1]) % 1000000007; a[0] = a[i];')} print(a[0]);`,
    );
    assert.deepEqual([count(code, 'Int32Array'), count(code, '$widened'), count(code, '$add')], [1, 0, 0]);
    assert.equal(stdout, String(2n ** 98n % 1000000007n));
  });

  test('widens when an element outgrows it, and its earlier copy does not', () => {
    const { code, stdout } = kazm(
      `int[] a[99]; a[0] = 1; int[] b = a; ${loop('int last = a[i - 1]; a[i] = last * 2;')} print(a[31], " ", a[63], " ", b[31]);`,
    );
    assert.match(code, /Int32Array/);
    assert.equal(stdout, '2147483648 -9223372036854775808 0');
  });

  test('has its index checked before a value that counts on the check is computed', () => {
    const store = 'a[t] = t - 2147483649; a.resize(0);';
    const texts = [
      `int[] a[99]; int t; void f() { t = read_int(); } void main() { f(); ${store} }`,
      `void main() { int[] a[99]; int t = read_int(); ${store} }`,
    ];
    for (const text of texts) assert.equal(kazm(text, { stdin: '9223372036854775717' }).error, 'index-out-of-range');
  });

  test('may widen while its index or a new element is computed', () => {
    const widen = 'int[] a[99]; int f() { a[1] = 4294967296 - a[0]; return 1; }';
    assert.match(kazm(`${widen} print(a[f()]);`).code, /\$widened/);
    assert.equal(kazm(`${widen} print(a[f()]);`).stdout, '4294967296');
    assert.equal(kazm(`${widen} a[2] = f(); print(a[2]);`).stdout, '1');
    assert.equal(kazm(`${widen} a[f() + 1] = 5; print(a[2]);`).stdout, '5');
  });

  test('is a row whose length a loop tests, and is checked once ahead of it', () => {
    const inner = 'for (int e = 0; e < len(rows[v]); e += 1) { sum += rows[v][e] + 1; }';
    const text = `void main() { int[][] rows = [[0], [0, 0, 0]]; int sum; int v = read_int(); ${loop(inner, 3)} print(sum); }`;
    const { code, stdout } = kazm(text, { stdin: '1' });
    assert.match(code, /e < row\.length/);
    assert.deepEqual([stdout, kazm(text, { stdin: '2' }).error], ['6', 'index-out-of-range']);
  });

  test('may be a row of a row that is missing, in a loop that never starts', () => {
    const inner = 'for (int k = 0; k < n; k += 1) { P p = a[at][at][k]; print(p.x, p.y); }';
    const text = `class P { int x; int y; } void main() { P[][][] a[1][1][1]; int n = read_int(); int at = n + 5; ${loop(inner)} print(at); }`;
    assert.equal(kazm(text, { stdin: '0' }).stdout, '5');
  });

  test('is a row that a loop has looked up ahead, under two names, and still widens', () => {
    const inner = 'for (int j = 1; j < 99; j += 1) { int last = a[k][j - 1]; a[i][j] = last * 2 + 1; }';
    const { code, stdout } = kazm(
      `void main() { int[][] a[2][99]; a[0].resize(98); int k = read_int(); ${loop(inner, 2)} print(a[1][40]); }`,
      { stdin: '1' },
    );
    assert.match(code, /let row\$2 = /);
    assert.equal(stdout, String(2 ** 40 - 1));
  });

  test('has the range of every list that it may be a copy of', () => {
    const text = 'int[] f(int[] v) { v[0] = 9; return v; } int[] t[5]; int[] a[1]; int[][] rows = [a];';
    assert.equal(checks(kazm(`${text} print(t[rows[0][0]]);`).code), 0);
    assert.equal(kazm(`${text} rows[0] = f(a); print(t[rows[0][0]]);`).error, 'index-out-of-range');
  });
});

test('a list keeps its elements as it grows and shrinks by one and by many', () => {
  for (const [type, value, shown] of [
    ['int', '7', '7070'],
    ['double', '0.5', '0.5000000.0000000.5000000.000000'],
    ['bool', 'true', 'truefalsetruefalse'],
  ]) {
    const steps = [100, 300, 301, 300, 2, 200].map((length) => `a.resize(${length}); a[1] = a[0];`).join(' ');
    const text = `${type}[] a; void main() { a.resize(100); a[0] = ${value}; a[99] = ${value}; ${steps} print(a[0], a[99], a[1], a[199]); }`;
    assert.equal(kazm(text).stdout, shown);
  }
});

test('a text grows as a plain array, and as a typed one with long pieces', () => {
  const { code, stdout } = kazm(
    `String s; ${loop('s = s.concat("é").concat(s);', 9)} s = s.concat("!"); s.str.resize(5); print(s, len(s), s == "éé");`,
  );
  assert.match(code, /\$extendPlain/);
  assert.equal(stdout, 'éé\uFFFD5false');
});

describe('hot 64-bit arithmetic', () => {
  test('multiplies a counter as a 32-bit int, in a copy of the loop for when it is one', () => {
    const text =
      'void main() { int n = read_int(); int s = 0; for (int i = 2147483644; i <= n; i += 1) { s += i * i; } print(s); }';
    for (const last of [2147483646n, 2147483649n]) {
      const { code, stdout } = kazm(text, { stdin: String(last) });
      let sum = 0n;
      for (let i = 2147483644n; i <= last; i++) sum += i * i;
      assert.deepEqual([code.includes('BigInt(i | 0)'), stdout], [true, String(BigInt.asIntN(64, sum))]);
    }
  });

  test('drops the sign of a value without a branch', () => {
    const { code, stdout } = kazm('int x = read_int() % 9; if (x < 0) { x = -x; } print(x);', { stdin: '-13' });
    assert.deepEqual([count(code, 'if ('), stdout], [0, '4']);
  });

  test('is right on both sides of 32 and 53 bits', () => {
    const values = [-(2n ** 63n), -(2n ** 53n), -(2n ** 31n), -1n, 0n, 3n, 2n ** 31n, 2n ** 53n - 1n];
    const pairs = values.flatMap((a) => values.filter(Boolean).map((b) => [a, b]));
    const { code, stdout } = kazm(
      'while (read_int() > 0) { int a = read_int(); int b = read_int(); println(a + b, " ", a - b, " ", a * b, " ", a / b, " ", a % b); }',
      { stdin: `${pairs.map((pair) => `1 ${pair.join(' ')}`).join(' ')} 0` },
    );
    assert.match(code, /\$isSafe/);
    const line = ([a, b]) => `${[a + b, a - b, a * b, a / b, a % b].map((n) => BigInt.asIntN(64, n)).join(' ')}\n`;
    assert.equal(stdout, pairs.map(line).join(''));
  });

  test('takes a product modulo 2^31 in 32 bits, unless it may be negative', () => {
    for (const seed of [1n, -1n]) {
      const { code, stdout } = kazm(`int s = ${seed}; ${loop('s = (s * 1103515245 + 12345) % 2147483648;')} print(s);`);
      let state = seed;
      for (let i = 1; i < 99; i++) state = (state * 1103515245n + 12345n) % 2147483648n;
      assert.deepEqual([code.includes('Math.imul'), stdout], [seed > 0n, String(state)]);
    }
  });
});

test('small lists that are cut from one buffer grow without touching each other', () => {
  const { code, stdout } = kazm(
    `int n = read_int(); double[][] rows[3][n]; bool[] flags[n]; char[] letters[n];
    rows[0][1] = 1.0; rows[1][0] = 2.0; String text = String(letters); String twin = text; twin[0] = 'a';
    rows[0].resize(n * 2); rows[0][n] = 3.0; flags.resize(n + 70); flags[n] = true;
    ${loop('text = text.concat("xy");', 3)} twin = twin.concat("z");
    print(rows[0][1], rows[1][0], rows[0][n], flags[0], letters[0], text[0], text[n + 1], twin[0], twin[n], len(twin));`,
    { stdin: '80' },
  );
  assert.match(code, /\$duplicate/);
  assert.equal(stdout, '1.0000002.0000003.000000falsemmyaz81');
});
