// Inner loops over arrays: the rounds that are written as one, and the indices that are checked ahead.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { count, kazm, optimise } from '../support/optimise.js';

const FILLED = 'int n = read_int(); int[] a[n]; for (int i = 0; i < n; i++) { a[i] = i; }';
const twice = (body, before = '') => `void main() { ${FILLED} ${before} for (int r = 0; r < 2; r++) { ${body} } }`;

describe('a small loop over an array', () => {
  const summing = (body) => twice(`int sum = 0; for (int i = 0; i < len(a); i++) { ${body} } print(sum, " ");`);

  test('is written four times, and stops after any number of rounds', () => {
    for (let n = 0; n <= 9; n++) {
      const { code, stdout } = kazm(summing('int next = a[i] + 1; sum = (sum + next) % 1000;'), { stdin: `${n}` });
      assert.deepEqual([count(code, 'break;'), stdout], [3, `${(n * (n + 1)) / 2} `.repeat(2)]);
    }
  });

  test('is left by a break in any copy', () => {
    for (let last = 0; last < 5; last++) {
      const { stdout } = kazm(summing(`sum = a[i]; if (a[i] == ${last}) { break; }`), { stdin: '9' });
      assert.equal(stdout, `${last} ${last} `);
    }
  });

  test('still counts its round after a continue', () => {
    const inner = 'For (i = 0, i < 200, 1) Do If i % 4 == 1 Then Continue; EndIf. a[i] = i; sum = sum + a[i]; EndFor.';
    const body = `Var: a[200], i, r, sum = 0; For (r = 0, r < 2, 1) Do ${inner} EndFor. print(string_of_int(sum));`;
    assert.equal(optimise('bkit', `Function: main Body: ${body} EndBody.`).stdout, '29900');
  });

  test('stays as it is if it prints, divides, or is entered once', () => {
    const bodies = ['print(a[i]);', 'sum = a[i] / n;'];
    for (const text of [...bodies.map(summing), `void main() { ${FILLED} }`])
      assert.equal(count(kazm(text, { stdin: '3' }).code, 'break;'), 0, text);
  });
});

describe('an index', () => {
  const strided = twice(
    'for (int k = 0; k < 5; k++) { print(a[k * stride + base], " "); }',
    'int stride = read_int(); int base = read_int();',
  );
  const outcome = (text, stdin) => {
    const { stdout, error } = kazm(text, { stdin });
    return [stdout, error];
  };

  test('that moves by a stride is checked ahead, and computed in 32 bits', () => {
    assert.match(
      kazm(strided, { stdin: '13 3 0' }).code,
      /a\$\[Math\.imul\(k \| 0, stride \| 0\) \+ \(base \| 0\) \| 0\]/,
    );
    assert.deepEqual(outcome(strided, '13 3 0'), ['0 3 6 9 12 '.repeat(2), undefined]);
    assert.deepEqual(outcome(strided, '13 -3 12'), ['12 9 6 3 0 '.repeat(2), undefined]);
    assert.deepEqual(outcome(strided, '13 3 1'), ['1 4 7 10 ', 'index-out-of-range']);
  });

  test('is not taken for valid because it wraps back into range', () => {
    for (const stride of [2n ** 62n, 2n ** 32n + 1n])
      assert.deepEqual(outcome(strided, `13 ${stride} 0`), ['0 ', 'index-out-of-range']);
  });

  test('that has a name is checked ahead, unless that name or a part of it changes', () => {
    const named = (change) =>
      twice(`for (int k = 0; k < 3; k++) { int at = k + base; ${change} print(a[at]); }`, 'int base = read_int();');
    assert.match(kazm(named(''), { stdin: '5 2' }).code, /\$printInt\(a\$\[at\]\)/);
    assert.deepEqual(outcome(named(''), '5 3'), ['34', 'index-out-of-range']);
    assert.deepEqual(outcome(named('at++;'), '5 2'), ['34', 'index-out-of-range']);
    assert.deepEqual(outcome(named('base++;'), '5 2'), ['24', 'index-out-of-range']);
  });

  test('below the length of a row needs no check', () => {
    const text = twice('for (int k = 0; k < len(rows[r]); k++) { print(rows[r][k]); }', 'int[][] rows = [a, [7]];');
    const { code, stdout } = kazm(text, { stdin: '3' });
    assert.match(code, /\$printInt\(row\[k\]\)/);
    assert.equal(stdout, '0127');
  });
});
