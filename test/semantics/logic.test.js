import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { describe, test } from 'node:test';
import { check } from '../../build/lib/index.js';
import { applyFix } from '../support/front-ends.js';

const CODES = /^(?:endless-loop|counter-out-of-range|lost-change|integer-division|xor-as-power|step-as-next-value)$/;

/** Each takes the statements of a main part, and what stands before it. */
const PROGRAMS = {
  bkit: (main, before) => `${before}\nFunction: main Body: ${main} EndBody.`,
  bluejay: (main, before) => `${before}\n${main}`,
  '3kp': (main, before) => `program p; ${before}\n{ ${main} }.`,
  gojolink: (main, before) => `${before}\nfunc main() { ${main} return 0; }`,
  kazm: (main, before) => `${before}\nvoid main() { ${main} }`,
};

function warningsOf(source, language) {
  const diagnostics = check(source, { language });
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return diagnostics.filter(({ code }) => CODES.test(code));
}

const A = 'int[] a = [1, 2, 3];';
const BOX = 'class Box { int n; void grow() { me.n++; } void show() { me.n++; println(me.n); } };';

/** A slip is [language, main, before, what the fix writes]; a sound look-alike has only the first three. */
const CASES = {
  'endless-loop': {
    slips: [
      ['bkit', 'Var: i = 0, j = 0; For (i = 0, j < 3, 1) Do printLn(); EndFor.'],
      ['bkit', 'Var: i = 0; For (i = 0, i < 3, 0) Do printLn(); EndFor.'],
      ['bkit', 'Var: i = 0; Do Var: i = 0; i = i + 1; While i < 3 EndDo.'],
      [
        'bluejay',
        'while (n < 3)\n  show(n);\notherwise\n  n := 1;',
        'var n int := 0;\nfun show void (k int)\n  print_int(k);',
      ],
      ['3kp', 'int i, s; repeat s = s + i; until i > 3;'],
      ['gojolink', 'i = 0; s = 0; while (i < 3) { s = s + i; }'],
      ['gojolink', 'a[2] = []; i = 0; while (i < a.length()) { a.assign(i, 1); }'],
      ['kazm', `${A} int j = 0; for (int i = 0; i < len(a); j++) { a[i] = 0; }`],
      ['kazm', 'int n = 3; while (n > 0) { for (int i = 0; i < n; i++) { break; } }'],
    ],
    sound: [
      ['bkit', 'While n < 3 Do up(); EndWhile.', 'Var: n = 0; Function: up Body: n = n + 1; EndBody.'],
      [
        'bkit',
        'Var: a[1] = {0}; While a[0] < 3 Do up(a); EndWhile.',
        'Function: up Parameter: b[1] Body: b[0] = b[0] + 1; EndBody.',
      ],
      ['bluejay', 'while (n)\n  stop();', 'var n int := 1;\nfun stop void ()\n  exit(0);'],
      ['3kp', 'int n; while n != 1 do read(n);'],
      ['gojolink', 'n = 1; while (n > 0) { cin >> n; }'],
      ['gojolink', 'n = 1; while (n > 0) { cin >> k; if (k > 0) { return k; } }'],
      ['kazm', 'bool on = true; while (on) { if (read_int() == 0) { break; } }'],
      ['kazm', 'int n = 0; while (read_int() > n) { println(n); }'],
      ['kazm', `${A} while (len(a) < 9) { a.resize(len(a) + 1); }`],
      ['kazm', 'Box b; while (b.n < 3) { b.grow(); }', BOX],
      ['kazm', 'while (n < 3) { T t; }', 'int n = 0; class T { ~T() { n++; } };'],
    ],
  },
  'counter-out-of-range': {
    slips: [
      ['bkit', 'Var: a[5], i; For (i = 0, i <= 5, 1) Do a[i] = i; EndFor.', '', 'i < 5'],
      ['bkit', 'Var: a[2][5], i, n = 5; For (i = n, i >= 0, -1) Do a[1][i] = i; EndFor.', '', 'i = n - 1'],
      ['3kp', 'int a[5], i; for i = 0 to 5 do a[i] = i;', '', 'to 4'],
      ['3kp', 'int a[5], i; for i = 1 to 5 do read(a[i]);'],
      ['gojolink', 'a[3] = []; i = 0; while (i <= a.length()) { cout << a.get(i); i = i + 1; }', '', 'i < a.length'],
      [
        'gojolink',
        'cout << 1;',
        'func f(int[] a) { n = a::; i = 0; while (n >= i) { a::i = 0; i = i + 1; } return 0; }',
        'n > i',
      ],
      ['kazm', `${A} for (int i = 0; i < len(a); i++) { if (a[i] > a[i + 1]) { println(i); } }`, '', 'len(a) - 1;'],
      ['kazm', `${A} for (int i = a.len; i >= 0; i--) { println(a[i]); }`, '', 'i = a.len - 1'],
      ['kazm', `${A} for (int i = 0; i < 3; i++) { println(a[i - 1]); }`, '', 'i = 1'],
      ['kazm', 'int n = read_int(); int[] a[n]; for (int i = 0; i <= n; i += 1) { a[i] = 1; }', '', 'i < n'],
      ['kazm', 'String s = read_line(); for (int i = 0; i < len(s) + 1; i++) { print(s[i]); }', '', 'i < len(s);'],
      ['kazm', `${A} int i = 0; while (i < len(a)) { i++; println(a[i]); }`],
    ],
    sound: [
      ['bkit', 'Var: a[5], i; For (i = 1, i <= 5, 1) Do a[i - 1] = i; EndFor.'],
      ['bkit', 'Var: a[5], i; For (i = 0, i <= 5, 2) Do a[i] = i; EndFor.'],
      ['3kp', 'int a[5], i; for i = 0 to 5 do if i < 5 then a[i] = i;'],
      ['3kp', 'int a[5], i, n; n = 5; n = n - 1; for i = 0 to n do a[i] = i;'],
      ['gojolink', 'a[3] = []; i = 3; while (i > 0) { i = i - 1; cout << a.get(i); }'],
      ['kazm', `${A} for (int i = 0; i <= len(a); i++) { bool last = i == len(a); println(last || a[i] > 0); }`],
      ['kazm', `${A} int[] b[4]; for (int i = 0; i <= len(a); i++) { b[i] = 0; }`],
      ['kazm', `${A} a.resize(9); for (int i = 0; i <= 3; i++) { a[i] = 0; }`],
      ['kazm', `${A} for (int i = 0; i < 99; i++) { if (a[i] == 3) { break; } }`],
      ['kazm', 'int n = read_int(); int[] a[n + 1]; for (int i = 0; i <= n; i++) { a[i] = 1; }'],
      ['kazm', `${A} int n = len(a); a.resize(n + 1); for (int i = 0; i <= n; i++) { a[i] = 1; }`],
    ],
  },
  'lost-change': {
    slips: [
      ['bkit', 'swap(1, 2);', 'Function: swap Parameter: a, b Body: Var: t; t = a; a = b; b = t; EndBody.'],
      ['bluejay', 'up(1);', 'fun up void (n int)\n  n := n + 1;'],
      ['3kp', 'ask(1);', 'int ask(int n) { read(n); };'],
      ['gojolink', 'up(1);', 'func up(int n) { n = n + 1; return 0; }'],
      ['kazm', '', 'void twice(int[] a) { for (int i = 0; i < len(a); i++) { a[i] *= 2; } println("done"); }'],
      ['kazm', '', 'void order(int[] a) { for (int i = 1; i < len(a); i++) { if (a[i] < a[0]) { a[0] = a[i]; } } }'],
      ['kazm', '', 'void push(int[] a) { a.resize(len(a) + 1); }'],
      ['kazm', '', `${BOX} void feed(Box b) { b.grow(); }`],
    ],
    sound: [
      ['bkit', 'printLn();', 'Function: clear Parameter: a[2] Body: a[0] = 0; EndBody.'],
      ['bluejay', 'down(3);', 'fun down void (n int)\n  while (n)\n    print_int(n);\n    n := n - 1;'],
      ['gojolink', 'cout << 1;', 'func clear(int[] a) { a::0 = 0; return 0; }'],
      ['kazm', '', 'int[] twice(int[] a) { a[0] *= 2; return a; }'],
      ['kazm', '', 'void show(int[] a) { a[0] = 1; println(a[1]); }'],
      ['kazm', '', `${BOX} void see(Box b) { b.show(); }`],
      ['kazm', '', 'class T { int n; ~T() { println(me.n); } }; void mark(T t) { t.n = 1; }'],
    ],
  },
  'integer-division': {
    slips: [
      ['3kp', 'double c, f; c = (f - 32) * (5 / 9);', '', '5.0 / 9'],
      ['3kp', 'double mean; int a, b, n; mean = (a + b) / n;', '', '1.0 * (a + b) / n'],
      ['3kp', 'print(half(1));', 'double half(int n) { return n / 2; };', 'n / 2.0'],
      ['bkit', 'Var: a = 1, b = 2, m; m = float_of_int((a + b) \\ 2);', '', 'float_of_int(a + b) \\. 2.0'],
      ['kazm', 'println(pow(2.0, 1 / 2));', '#include <math.h>', '1.0 / 2.0'],
    ],
    sound: [
      ['3kp', 'double x; int n; n = n / 2; x = 6 / 2; x = x * n / 2; x = n / 10 * 10; x = n / 60 + n % 60;'],
      ['bkit', 'Var: a = 1, m; m = float_of_int(a) \\. 2.0; a = a \\ 2;'],
    ],
  },
  'xor-as-power': {
    slips: [
      ['bluejay', 'print_int(10 ^ 3);', '', '(1000)'],
      ['bluejay', 'print_int(3 * r^2 + 1);', 'var r int := 2;', '3 * (r * r) + 1'],
      ['bluejay', 'print_int(2 ^ n);', 'var n int := 2;'],
    ],
    sound: [
      ['bluejay', 'print_int(n ^ 1);\nprint_int(5 ^ 3);\nprint_int(n ^ 0x2);\nprint_int(n ^ n);', 'var n int := 2;'],
      ['bluejay', 'print_int((n & 7) ^ 2);', 'var n int := 2;'],
    ],
  },
  'step-as-next-value': {
    slips: [
      ['bkit', 'Var: i; For (i = 9, i > 0, i - 1) Do printLn(); EndFor.', '', 'i > 0, -1)'],
      ['bkit', 'Var: i, k = 2; For (i = 0, i < 9, k + i) Do printLn(); EndFor.', '', 'i < 9, k)'],
      ['bkit', 'Var: i; For (i = 9, i > 0, i \\ 2) Do printLn(); EndFor.', '', 'i \\ 2 - i)'],
    ],
    sound: [
      ['bkit', 'Var: i; For (i = 1, i < 9, i) Do printLn(); EndFor.'],
      ['bkit', 'Var: i, k = 1; For (i = 1, i < 9, k + 1) Do printLn(); EndFor.'],
    ],
  },
};

for (const [code, { slips, sound }] of Object.entries(CASES)) {
  describe(code, () => {
    for (const [language, main, before = '', written] of slips) {
      test(`${language} warns of ${before} ${main}`, () => {
        const source = PROGRAMS[language](main, before);
        const found = warningsOf(source, language);
        assert.deepEqual(
          found.map((warning) => warning.code),
          [code],
        );
        const fixed = found[0].fixes && applyFix(source, found[0].fixes[0]);
        if (written === undefined) return assert.equal(fixed, undefined);
        assert.ok(fixed?.includes(written), fixed);
        assert.deepEqual(warningsOf(fixed, language), []);
      });
    }
    for (const [language, main, before = ''] of sound) {
      test(`${language} passes ${before} ${main}`, () =>
        assert.deepEqual(warningsOf(PROGRAMS[language](main, before), language), []));
    }
  });
}

test('no example and no kernel has a slip of logic', () => {
  for (const path of ['bench/kernels', ...Object.keys(PROGRAMS).map((name) => `fixtures/${name}/examples`)]) {
    const folder = new URL(`../../${path}/`, import.meta.url);
    for (const file of readdirSync(folder)) {
      const language = extname(file).slice(1).replace('gojo', 'gojolink');
      if (language in PROGRAMS) assert.deepEqual(warningsOf(readFileSync(new URL(file, folder), 'utf8'), language), []);
    }
  }
});
