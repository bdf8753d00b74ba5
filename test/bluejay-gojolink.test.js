// What fixtures cannot show of Bluejay and GojoLink: large programs, recovery, hovers and the shape of generated code.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { check, run, transpile } from 'lectern-js';
import { analyze, tokenize } from '#lib/analyze.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { languageOfText } from '#lib/recognize.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures } from './support/fixtures.js';

const times = (n, make) => Array.from({ length: n }, (_, k) => make(k));
const inParentheses = (n, inner) => `${'(0 + '.repeat(n)}${inner}${')'.repeat(n)}`;
const main = (body) => `func main() {\n${body}\nreturn 0;\n}`;
const errorsOf = (source, language) => check(source, { language }).filter(({ severity }) => severity === 'error');

/** Programs of size n that print 7, each with the size that must work and the error for one far beyond it. */
const SHAPES = {
  bluejay: {
    'indented blocks': [
      200,
      'nesting-too-deep',
      (n) =>
        `${times(n, (k) => `${' '.repeat(k)}repeat (1)\n`).join('')}${' '.repeat(n)}print_int(${inParentheses(n, 7)});`,
    ],
    'loops with otherwise': [
      200,
      'nesting-too-deep',
      (n) =>
        `var go int := 7;\nfun f int ()\n print_int(go); go := 0;\n${'while (go) '.repeat(n)}f();${' otherwise f();'.repeat(n)}`,
    ],
    calls: [
      200,
      'nesting-too-deep',
      (n) => `fun f int (n int) return n;\nprint_int(${'f('.repeat(n)}7${')'.repeat(n)});`,
    ],
    negations: [200, 'nesting-too-deep', (n) => `print_int(6 + ${'!'.repeat(n)}5);`],
    comparisons: [
      1000,
      'chain-too-long',
      (n) => `var x int := 2;\nvar y int := x${' < x'.repeat(n)};\nprint_int(6 + y);`,
    ],
    'logical operands': [1000, 'chain-too-long', (n) => `var x int := 2;\nprint_int(6 + (x${' && x'.repeat(n)}));`],
    'arms on one line': [
      1000,
      undefined,
      (n) => `var x int := ${n};\n${times(n, (k) => `if (x == ${k}) exit(1); else `).join('')}print_int(7);`,
    ],
    'arms on many lines': [
      1000,
      undefined,
      (n) => `var x int := ${n};\n${times(n, (k) => `if (x == ${k})\n  exit(1);\nelse `).join('')}print_int(7);`,
    ],
    'dependent implicit variables': [
      2000,
      undefined,
      (n) =>
        `implicit v0 int := 7;\n${times(n, (k) => `implicit v${k + 1} int := v${k};\n`).join('')}fun f int () return v${n};\nprint_int(f());`,
    ],
  },
  gojolink: {
    blocks: [
      200,
      'nesting-too-deep',
      (n) => main(`${'if (1 < 2) {'.repeat(n)}cout << ${inParentheses(n, 7)};${'}'.repeat(n)}`),
    ],
    'grouped conditions': [
      200,
      'nesting-too-deep',
      (n) => main(`if (${'(1 < 2 && '.repeat(n)}1 < 2${')'.repeat(n)}) { cout << 7; }`),
    ],
    elements: [
      200,
      'nesting-too-deep',
      (n) => main(`a[8] = []; a::0 = 7; a::7 = 7; cout << ${'a.get((a:'.repeat(n / 2)}0${'))'.repeat(n / 2)};`),
    ],
    signs: [200, 'nesting-too-deep', (n) => main(`x = 7; cout << ${'-'.repeat(n)}x;`)],
    powers: [1000, 'chain-too-long', (n) => main(`x = 1; cout << 7${' ** x'.repeat(n)};`)],
    comparisons: [1000, 'chain-too-long', (n) => main(`x = 1; if (x > 0${' && x > 0'.repeat(n)}) { cout << 7; }`)],
    arms: [
      1000,
      undefined,
      (n) => main(`x = ${n}; ${times(n, (k) => `if (x == ${k}) { x = 0; } el`).join('')}se { cout << 7; }`),
    ],
    items: [200_000, undefined, (n) => main(`a[${n + 1}] = [${'0, '.repeat(n)}7]; cout << (a:${n});`)],
  },
};

/** The text with one token replaced, for each token and each of the replacements. */
function slips(source, language, replacements) {
  const { tokens } = tokenize(new SourceFile(source, ''), LANGUAGES[language]);
  return tokens
    .filter(({ kind }) => kind !== 'comment')
    .flatMap((token) =>
      replacements(token).map((text) => source.slice(0, token.start) + text + source.slice(token.end)),
    );
}

function hovers(text, language) {
  const source = new SourceFile(text, '');
  const found = [];
  analyze(source, LANGUAGES[language], { needsMain: false, onName: (span, what) => found.push({ span, what }) });
  return found.sort((a, b) => a.span.start - b.span.start).map(({ what }) => what());
}

async function programPart(source, language) {
  const { code } = await transpile(source, { language });
  return code.slice(0, code.indexOf('// The runtime.'));
}

for (const [language, shapes] of Object.entries(SHAPES)) {
  describe(language, () => {
    const own = fixtures().filter((fixture) => fixture.language === language);
    const examples = own.filter(({ folder }) => folder === 'examples').map(({ source }) => source);

    for (const [name, [size, refusal, make]] of Object.entries(shapes)) {
      test(`${size} ${name}`, async () => {
        assert.deepEqual(await run(make(size), { language }), { stdout: '7', exitCode: 0, diagnostics: [] });
        const codes = refusal ? errorsOf(make(size * 10), language).map(({ code }) => code) : [];
        assert.deepEqual(codes, refusal ? [refusal] : []);
      });
    }

    test('one slip in a keyword or a symbol nearly always gives one error', () => {
      const slip = ({ kind, text }) =>
        kind === text ? ['', `${text} ${text}`, ...(/^\w/.test(text) ? [`${text}x`] : [])] : [];
      const counts = examples
        .flatMap((source) => slips(source, language, slip))
        .map((text) => errorsOf(text, language).length);
      const [one, several] = [counts.filter((n) => n === 1).length, counts.filter((n) => n > 1).length];
      assert.ok(one > 400 && several < one / 50, `${one} gave one error, and ${several} several`);
    });

    test('a mangled program gives either errors or code', async () => {
      const pieces = own.flatMap(({ source }) => source.match(/\w+|\s+|\S/g));
      const edit = fc.tuple(fc.nat(), fc.nat(6), fc.nat(pieces.length - 1));
      const property = fc.asyncProperty(
        fc.constantFrom(...own),
        fc.array(edit, { minLength: 1, maxLength: 4 }),
        async (fixture, edits) => {
          let { source } = fixture;
          for (const [place, length, piece] of edits) {
            const at = place % source.length;
            source = source.slice(0, at) + pieces[piece] + source.slice(at + length);
          }
          const { code, diagnostics } = await transpile(source, { language });
          assert.equal(
            code === undefined,
            diagnostics.some(({ severity }) => severity === 'error'),
          );
        },
      );
      await fc.assert(property, { seed: 1, numRuns: 200 });
    });

    test('is recognised from its text, even with an error', () => {
      for (const source of examples) {
        for (const text of [source, source.replace(';', ' @')])
          assert.equal(languageOfText(new SourceFile(text, '')), language);
      }
    });
  });
}

test('an empty Bluejay program runs', async () => {
  for (const source of ['', '\n  # nothing\n']) {
    assert.deepEqual(await run(source, { language: 'bluejay' }), { stdout: '', exitCode: 0, diagnostics: [] });
  }
});

test('a Bluejay function declares only the implicit variables that it needs', async () => {
  const code = await programPart('implicit idle int := 6 / 2;\nfun f int () return j;\nexit(f());', 'bluejay');
  assert.doesNotMatch(code, /\b(?:idle|i)\b/);
});

test('a GojoLink array is declared where it is first made', async () => {
  const code = await programPart(main('cin >> n; if (n > 0) { a[2] = [n, 2]; cout << a.get(n); }'), 'gojolink');
  assert.match(code, /const a = new Int32Array\(\[n, 2\]\)/);
});

test('a GojoLink module needs no main', async () => {
  const { diagnostics } = await transpile('func f() { return 1; }', { language: 'gojolink', format: 'esm' });
  assert.deepEqual(diagnostics, []);
});

test('every name has a hover', () => {
  assert.deepEqual(hovers('fun f void (s string)\n  exit(i);\n  f(s);', 'bluejay'), [
    ...['f(s: string): void', 's: string', 'exit(code: int): void', 'i: int'],
    ...['f(s: string): void', 's: string'],
  ]);
  assert.deepEqual(hovers('func f(int[] a) { a = f(a); return a; }', 'gojolink'), [
    ...['f(a: int[]): int', 'a: int[]', 'a: int'],
    ...['f(a: int[]): int', 'a: int[]', 'a: int'],
  ]);
});
