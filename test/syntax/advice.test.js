// A fix gives the program that was meant, or there is none.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check } from 'lectern-js';
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';
import { applyFix, errorsOf, samples } from '../support/front-ends.js';

const FRAMES = {
  bkit: (text) => `Function: main\nBody:\nVar: x = 1.5, n = 2, a, b;\n${text}\nEndBody.\n`,
  bluejay: (text) => `var x int := 1;\n${text}\n`,
  '3kp': (text) => `program p;\n{\n  int x, y;\n  ${text}\n  print(x);\n}.\n`,
  gojolink: (text) => `func main() {\n  a[2] = [];\n  ${text}\n  return 0;\n}\n`,
  kazm: (text) => `void main() {\n  int x = 1; int y = 2; double d = 1.0;\n  ${text}\n  println(x);\n}\n`,
};

const SQUARE = 'b = sq(1.5);\nEndBody.\nFunction: sq\nParameter: r\nBody:\n';
const CALLER = 'EndBody.\nFunction: other\nBody:\nVar: b;\nb = sq(1.5);';
const CALLEE = 'EndBody.\nFunction: sq\nParameter: r\nBody:\n';

/** `«meant|written»` marks what differs. */
const MENDED = {
  bkit: [
    'a = «3.14 *. x *. x|3.14 * x * x»;',
    'a = «b *. b *. 3.14|b * b * 3.14»;',
    'a = «x *. float_of_int(n)|x * n»;',
    'a = «(x +. 1.0) \\. float_of_int(n + 1)|(x + 1) \\ (n + 1)»;',
    'a = «float_of_int(n) \\. 2.0|n \\. 2»;',
    'a = «n + 1|n +. 1»;',
    'a = x «\\.|/» 2.0;',
    'For (n = 0«,|;» n < 3«,|;» 1) Do EndFor.',
    'For (n = 0, n < 3, «1|n++») Do EndFor.',
    'For (n = 9, n > 3, «-|n = n - »2) Do EndFor.',
    'x = «float_of_int(n)|n»;',
    'If «x *. 2.0 >. 1.0|x * 2 > 1» Then printLn(); EndIf.',
    'print(«string_of_int((n + 1) * 2)|(n + 1) * 2»);',
    'a = «int_of_string(read())|read()»;\nb = a * a;\nb = a % 2;',
    `${SQUARE}Return «r *. r|r * r»;`,
    `${CALLEE}Return «r *. r +. 1.0|r * r + 1»;\n${CALLER}`,
    'If n > 0 Then a = 1;\n«ElseIf|Else If» n < 0 Then a = 2;\n«ElseIf|Else If» n < 9 Then a = 3;\nEndIf.',
  ],
  bluejay: [
    'x := 3 * «(0 - x)|-x»;',
    'x := «0 - 5|-5»;',
    'x := x - «(0 - 1)|-1»;',
    'print_int«(x)| x»;',
    'print_string(«"a b"|\'a b\'»);',
  ],
  '3kp': ['x = y «/|//» 2;', 'print(x«,|» y);'],
  gojolink: ['n = 1 + «a.get(a.get(0))|a[a[0]]»;', '«a.assign(1, 2 + 3)|a[1] = 2 + 3»;'],
  kazm: [
    'println(x«,|» y);',
    'x = (x + y) «/|//» 2;',
    'x = «(|»x + y) * 2;',
    'println((x + y) * 2«)|»;',
    'd = «2.0 * d + 1.0|2 * d + 1»;',
    'd = «1.0 / 2.0|1 / 2»;',
    'println(«"hello"|\'hello\'»);',
  ],
};

/** Each with what is said in place of a fix. */
const UNKNOWABLE = {
  bkit: [
    ['For (n = 0, n < 3) Do printLn(); EndFor.', /last part/],
    ['n = x;', /int_of_float/],
    ['a = "yes" =/= "no";', /cannot be compared/],
    ['a = -!b;', /parentheses/],
  ],
  bluejay: [
    ['x := ;', /value is missing/],
    ['x += x & 1;', /no `\+=`/],
  ],
  '3kp': [['read(x, y);', /one variable/]],
  gojolink: [['n = 2 * ;', /expression/]],
  kazm: [
    ['x = x y;', /expected/],
    ['x = y ** 2;', /powers/],
    ['for (v in a) { x++; }', /len\(a\)/],
    ['x = y + ;', /expression/],
    ['d = d * x;', /never convert/],
    ['for (int v : a) { println(v); }', /len\(a\)/],
  ],
};

for (const language of LANGUAGE_NAMES) {
  for (const marked of MENDED[language]) {
    test(`${language} mends ${marked}`, () => {
      const [meant, written] = ['$1', '$2'].map((side) =>
        FRAMES[language](marked.replace(/«([^|]*)\|([^»]*)»/g, side)),
      );
      const errors = errorsOf(written, language);
      assert.deepEqual(
        errors.map(({ fixes }) => fixes && applyFix(written, fixes[0])),
        [meant],
      );
      assert.deepEqual(errorsOf(meant, language), []);
    });
  }
  for (const [text, said] of UNKNOWABLE[language]) {
    test(`${language} does not guess at ${text}`, () => {
      const [error, ...others] = errorsOf(FRAMES[language](text), language);
      assert.deepEqual([error.fixes, others], [undefined, []]);
      assert.match(`${error.message} ${error.hint}`, said);
    });
  }
}

const RUNS = Number(process.env.LECTERN_FIX_RUNS ?? 1);

/** Applies the first fix until there is none, and fails if a text comes back or there is no end in sight. */
function assertEnds(start, language) {
  const seen = new Set();
  for (let source = start; ; ) {
    assert.ok(!seen.has(source) && seen.size < 40, `the fixes do not end:\n${[...seen].slice(-2).join('\n')}`);
    seen.add(source);
    const fix = check(source, { language }).find(({ fixes }) => fixes)?.fixes[0];
    if (!fix) return;
    source = applyFix(source, fix);
  }
}

for (const language of LANGUAGE_NAMES) {
  test(`${language}: applying the first fix again and again ends, after up to three slips`, () => {
    const programs = samples(language, 'run').filter(({ tokens }) => tokens.length > 10 && tokens.length < 250);
    const slip = fc.record({ at: fc.nat(999), other: fc.nat(999), how: fc.nat(2) });
    const property = fc.property(
      fc.constantFrom(...programs),
      fc.array(slip, { minLength: 1, maxLength: 3 }),
      (program, slips) => {
        const { source, tokens } = program;
        const chosen = new Map(slips.map((it) => [it.at % tokens.length, it]));
        const faulty = [...chosen]
          .sort(([a], [b]) => b - a)
          .reduce((text, [n, { other, how }]) => {
            const { start, end } = tokens[n];
            const put = ['', `${tokens[n].text} ${tokens[n].text}`, tokens[other % tokens.length].text][how];
            return text.slice(0, start) + put + text.slice(end);
          }, source);
        assertEnds(faulty, language);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 * RUNS, endOnFailure: true });
  });
}

test('applying the first fix again and again ends, for any mix of ints and floats', () => {
  const leaf = fc.constantFrom('1', '2.5', 'x', 'n', 'a', 'b', 'r', 'read()');
  const operator = fc.constantFrom('+', '+.', '*', '*.', '\\', '\\.', '%', '-');
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.tuple(tie('formula'), operator, tie('formula')).map((parts) => parts.join(' ')),
      fc
        .tuple(fc.constantFrom('', '-', '-.', 'f', 'float_of_int'), tie('formula'))
        .map(([head, inner]) => `${head}(${inner})`),
    ),
  }));
  const statement = fc.oneof(
    fc.tuple(fc.constantFrom('x', 'n', 'a', 'r'), formula).map(([target, value]) => `${target} = ${value};`),
    fc
      .tuple(formula, fc.constantFrom('<', '<.', '==', '=/='), formula)
      .map((parts) => `If ${parts.join(' ')} Then EndIf.`),
    formula.map((value) => `print(${value});`),
  );
  const body = fc.array(statement, { maxLength: 2 }).map((lines) => `Var: x = 1.5, n = 2, a, b;\n${lines.join('\n')}`);
  const property = fc.property(body, formula, body, (first, result, second) => {
    const callee = `Function: f Parameter: r Body: ${first}\nReturn ${result}; EndBody.`;
    assertEnds(`${callee}\nFunction: main Body: Var: r; ${second} EndBody.`, 'bkit');
  });
  fc.assert(property, { seed: 1, numRuns: 300 * RUNS, endOnFailure: true });
});
