// What Kazm's fixtures cannot show: large programs, damaged programs, and what an editor is told.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check, run, transpile } from 'lectern-js';
import { analyze } from '#lib/analyze.js';
import { kazm } from '#lib/languages/kazm/index.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures } from './support/fixtures.js';

const language = 'kazm';
const PRELUDE = 'int x = 1; int[] a[1]; class C { int n; C next() { me.n++; return me; } }\n';

const list = (length, item, separator = ' ') => Array.from({ length }, (_, n) => item(n)).join(separator);
const wrapped = (depth, before, core, after) => `${before.repeat(depth)}${core}${after.repeat(depth)}`;
const errorsOf = (source) => check(source, { language }).filter(({ severity }) => severity === 'error');
const tokensOf = (source) => {
  const lexer = kazm.lexer(source, undefined);
  const tokens = [];
  for (let token = lexer.next(); token.kind !== 'end-of-file'; token = lexer.next()) tokens.push(token);
  return tokens.filter(({ kind }) => kind !== 'comment');
};
const programs = (folder) => fixtures().filter((fixture) => fixture.language === language && fixture.folder === folder);

for (const [shape, source, output] of [
  ['blocks and parentheses', wrapped(200, 'if (x) {', `print(${wrapped(200, '(x + ', '1', ')')});`, '}'), '201'],
  ['indices', `print(${wrapped(200, 'a[', '0', ']')});`, '0'],
  ['compound assignments', `print(${wrapped(100, 'a[', '0', '] *= 2')});`, '0'],
  ['operands', `print(${list(1000, () => 'x', '+')});`, '1000'],
  ['arms', list(1000, (n) => `if (x + ${n} == 1000) { print(${n}); }`, ' else '), '999'],
  ['method calls', `print(C()${'.next()'.repeat(1000)}.n);`, '1000'],
  ['concatenations', `print(len("a"${'.concat("b")'.repeat(1000)}));`, '1001'],
  ['values to print', `print(${list(1000, () => 'x++', ',')});`, list(1000, (n) => n + 1, '')],
  [
    'dimensions',
    `int g${'[1]'.repeat(200)}; int${'[]'.repeat(200)} h = g; print(h${'[0]'.repeat(200)}, g == h);`,
    '0true',
  ],
  ['tuples', `${wrapped(200, 'tuple (', 'int', ', int)')} t; t = t; print(t${'[0]'.repeat(200)});`, '0'],
  [
    'classes inside classes',
    `${list(1000, (n) => `class K${n} { K${n + 1} k; }`)} class K1000 { int n = 7; }
     K0 first; K0 second = first; print(second${'.k'.repeat(1000)}.n, first == second);`,
    '7true',
  ],
  ['unused classes', `${list(100, (n) => `class K${n} { K${n + 1} a; K${n + 1} b; }`)} class K100 {} print(1);`, '1'],
  [
    'calls',
    `${list(5000, (n) => `int f${n}() { return f${n + 1}(); }`)} int f5000() { a = [4, 5]; return 1; } print(a[f0()]);`,
    '5',
  ],
]) {
  test(`Kazm runs a program with many ${shape}`, async () => {
    assert.deepEqual(await run(PRELUDE + source, { language }), { stdout: output, exitCode: 0, diagnostics: [] });
  });
}

test('Kazm refuses what is beyond its limits', () => {
  const refusals = {
    'nesting-too-deep': [
      '{',
      'while (x) {',
      '(',
      '[',
      '!',
      'x = ',
      'f(',
      'a[',
      'tuple (',
      'void f() {',
      'class D {void f() {',
    ],
    'chain-too-long': ['x + ', 'x.'],
  };
  for (const [code, pieces] of Object.entries(refusals)) {
    for (const piece of pieces) assert.equal(errorsOf(PRELUDE + piece.repeat(20_000)).at(-1).code, code, piece);
  }
  assert.equal(errorsOf(`int${'[]'.repeat(20_000)} g;`)[0].code, 'nesting-too-deep');
  assert.equal(errorsOf(`class D { ${list(1001, (n) => `int f${n};`)} }`)[0].code, 'list-too-long');
});

for (const [slip, change] of Object.entries({
  deleted: () => '',
  doubled: (text) => `${text} ${text}`,
  misspelled: (text) => (/^[A-Za-z]{2}/.test(text) ? text + text.at(-1) : text),
})) {
  test(`a ${slip} token of Kazm nearly always gives one error`, () => {
    const found = { one: 0, more: 0 };
    for (const { source } of programs('examples')) {
      for (const { text, start, end } of tokensOf(source).filter((_, n) => n % 5 === 0)) {
        const { length } = errorsOf(`${source.slice(0, start)}${change(text)}${source.slice(end)}`);
        if (length > 0) found[length === 1 ? 'one' : 'more']++;
      }
    }
    assert.ok(found.more < found.one / 10);
  });
}

test("Kazm's compiler gives code or errors for a program with tokens replaced at random", async () => {
  const samples = programs('run').map(({ source }) => tokensOf(source));
  const edit = fc.record({ target: fc.nat(), origin: fc.nat(), sameKind: fc.boolean() });
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.array(edit, { maxLength: 2 }),
    async (sample, edits) => {
      const texts = sample.map(({ text }) => text);
      for (const { target, origin, sameKind } of edits) {
        const pool = sample.filter(({ kind }) => !sameKind || kind === sample[target % sample.length].kind);
        texts[target % sample.length] = pool[origin % pool.length].text;
      }
      const source = texts.join(' ');
      const { code } = await transpile(source, { language });
      assert.equal(code !== undefined, errorsOf(source).length === 0);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

test('a Kazm class is a class in the output', async () => {
  const source = 'class P { int x; P(int x) { me.x = x; } int get() { return me.x; } } print(P(read_int()).get());';
  const { code } = await transpile(source, { language });
  assert.match(code, /class P \{\s+constructor\(x\)/);
  assert.match(code, /new P\(/);
});

test('Kazm describes declarations, uses and members', () => {
  const text = 'class P { int[] v; int at(int i) { return me.v[i]; } } P p; print(p.at(0));';
  const names = new Map();
  analyze(new SourceFile(text, 'p.kazm'), kazm, { needsMain: true, onName: ({ start }, say) => names.set(start, say) });
  const [type, field, method, parameter] = ['class P', 'v: int[]', 'at(i: int): int', 'i: int'];
  assert.deepEqual(
    [...names].sort(([a], [b]) => a - b).map(([, say]) => say()),
    [type, field, method, parameter, 'me: P', field, parameter, type, 'p: P', 'print(…): void', 'p: P', method],
  );
});
