// What 3KP's fixtures cannot show: large programs, damaged programs, and what an editor is told.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check, run, transpile } from 'lectern-js';
import { analyze } from '#lib/analyze.js';
import { threeKp } from '#lib/languages/3kp/index.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures } from './support/fixtures.js';

const OPTIONS = { language: '3kp' };
const TOKEN = /\/\*[\s\S]*?\*\/|\/\/.*|"[^"]*"|'.'|\w+|\.\.|[<>=!]=|&&|\|\||\S/g;

const program = (body) => `program p; int x, a[2]; double d; int f(int n) { return n; }; { x = 1; ${body} }.`;
const times = (count, piece, separator = '') => Array.from({ length: count }, (_, n) => piece(n)).join(separator);
const nest = (depth, open, inner, close = '') => open.repeat(depth) + inner + close.repeat(depth);
const examples = fixtures().filter(({ language, folder }) => language === '3kp' && folder === 'examples');

const LARGE = {
  'blocks and parentheses': [nest(200, 'if x then { ', `write ${nest(200, '(x + ', '1', ')')}`, ' }'), '201'],
  'loops without braces': [nest(200, 'for a[0] = x to x do ', 'write 7'), '7'],
  switches: [nest(200, 'switch x of { case 0..x: ', 'write 7', ' }'), '7'],
  'calls and indices': [`write ${nest(100, 'f(a[', '0', '])')}`, '0'],
  ranges: [`write ${nest(200, 'x in 0..(', 'x', ')')}`, '1'],
  assignments: [`write ${nest(100, 'x = d = ', '2.5')}`, '2'],
  'a sum': [`write ${times(1000, () => 'x', ' + ')}`, '1000'],
  'a sum of doubles': [`write .5 + ${times(1000, () => 'x', ' + ')}`, '1000.500000'],
  'a chain of comparisons': [`write ${times(1000, () => 'x', ' == ')}`, '1'],
  'a chain of ranges': [`write x ${' in 0..1'.repeat(1290)}`, '1'],
  'a chain of ranges and comparisons': [`write x ${' in 0..f(1) < 2'.repeat(600)}`, '1'],
  'else-if arms': [`x = 999; ${times(1000, (n) => `if x == ${n} then write ${n}`, '; else ')}`, '999'],
  cases: [`switch 999 of { ${times(1000, (n) => `case ${n}: write ${n}`, '; ')} }`, '999'],
  'values to write': [`write ${times(1000, () => 'f(x)', ', ')}`, '1'.repeat(1000)],
};

for (const [name, [body, expected]] of Object.entries(LARGE)) {
  test(`3KP runs a program that is large in ${name}`, async () => {
    const { stdout, diagnostics } = await run(program(body), OPTIONS);
    assert.deepEqual([stdout, diagnostics], [expected, []]);
  });
}

test('3KP refuses a program beyond the limits', () => {
  const codes = (body) => check(program(body), OPTIONS).map(({ code }) => code);
  for (const open of ['{', 'if x then ', 'repeat ', 'switch x of { case 1: ', '(', '-', 'x = ', 'f(', 'a[']) {
    assert.deepEqual(codes(open.repeat(20_000)), ['nesting-too-deep'], open);
  }
  for (const link of [' + x', ' in 0..1']) assert.deepEqual(codes(`x${link.repeat(20_000)}`), ['chain-too-long']);
});

test('one token deleted or doubled nearly always gives one 3KP error at most', () => {
  const counts = examples.flatMap(({ source }) =>
    [...source.matchAll(TOKEN)].flatMap(({ 0: token, index }) =>
      ['', `${token} ${token}`].map((slip) => {
        const damaged = `${source.slice(0, index)} ${slip} ${source.slice(index + token.length)}`;
        return check(damaged, OPTIONS).filter(({ severity }) => severity === 'error').length;
      }),
    ),
  );
  assert.ok(counts.filter((count) => count > 1).length < counts.filter((count) => count === 1).length * 0.04);
});

test('a shuffled 3KP program gives either code or errors', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(fc.constantFrom(...examples), edits, async ({ source }, moves) => {
    const tokens = source.match(TOKEN);
    for (const [to, from] of moves) tokens[to % tokens.length] = tokens[from % tokens.length];
    const { code, diagnostics } = await transpile(tokens.join('\n'), OPTIONS);
    assert.equal(
      code === undefined,
      diagnostics.some(({ severity }) => severity === 'error'),
    );
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test('3KP describes each declaration and use of a name', () => {
  const text = 'program p; char grid[2][3]; bool f(int a, b) { print(grid[a][0]) } { }.';
  const found = [];
  const onName = (span, describe) => found.push([text.slice(span.start, span.end), describe()]);
  analyze(new SourceFile(text, 'p.3kp'), threeKp, { needsMain: true, onName });
  assert.deepEqual(found, [
    ['grid', 'char grid[2][3]'],
    ['f', 'bool f(int a, int b)'],
    ['a', 'int a'],
    ['b', 'int b'],
    ['print', 'print(values…)'],
    ['grid', 'char grid[2][3]'],
    ['a', 'int a'],
  ]);
});
