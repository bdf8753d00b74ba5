// The limits that docs/limits.md states: what is within them runs, and what is beyond gets one error.
import assert from 'node:assert/strict';
import test from 'node:test';
import { check } from 'lectern-js';
import { limits } from '#lib/source/limits.js';
import { eachLanguage, programOf } from '../support/dialects.js';
import { BIN, node, scratch } from '../support/process.js';
import { runUnmeasured } from '../support/results.js';
import { arrayLiterals, shaped, times } from '../support/shapes.js';

const codes = (diagnostics) => diagnostics.map(({ code }) => code);

async function assertRuns(language, { source, stdout }) {
  for (const plain of [false, true]) {
    assert.deepEqual(await runUnmeasured(source, { language, plain }), { stdout, exitCode: 0, diagnostics: [] });
  }
}

/** The command, with a heap of this many MiB. */
function within(t, heap, file, source) {
  const cwd = scratch(t, { [file]: source });
  return (line) => node([`--max-old-space-size=${heap}`, BIN, ...line.split(' '), file], { cwd });
}

eachLanguage((language, d) => {
  test(`${language} runs deep nesting around a long chain, many arms and many arguments`, async () => {
    for (const [shape, size] of Object.entries({ nesting: 200, operands: 1300, arms: 2000, arguments: 1000 })) {
      await assertRuns(language, shaped(language, shape, size));
    }
  });

  test(`${language} refuses what is beyond a limit with one error`, () => {
    const refused = [
      [shaped(language, 'nesting', 1000).source, 'nesting-too-deep'],
      [programOf(language, [d.print(`${'('.repeat(50_000)}1${')'.repeat(50_000)}`)]), 'nesting-too-deep'],
      [shaped(language, 'operands', 50_000).source, 'chain-too-long'],
      [shaped(language, 'arguments', 1001).source, 'list-too-long'],
    ];
    for (const [source, code] of refused) assert.deepEqual(codes(check(source, { language })), [code]);
  });

  test(`${language} shows a hundred errors`, () => {
    const found = check(
      programOf(
        language,
        times(500, (n) => d.print(`unknown${n}`)),
      ),
      { language },
    );
    assert.deepEqual([found.length, found.at(-1).code], [limits.diagnostics + 1, 'too-many-diagnostics']);
  });
});

test('10,000 functions run in a chain and in a cycle', async () => {
  await assertRuns('gojolink', shaped('gojolink', 'calls', 10_000));
  await assertRuns('bkit', shaped('bkit', 'cycle', 10_000));
});

test('a function with 40,000 locals runs on the deep stack', (t) => {
  const { source, stdout } = shaped('3kp', 'locals', 40_000);
  const { stdout: code } = within(t, 512, 'p.3kp', source)('--format script');
  assert.match(code, /\$relaunch/);
  assert.equal(node(['-'], { input: code }).stdout, stdout);
});

for (const { language, items, ...program } of arrayLiterals(100_000)) {
  test(`a ${language} array literal of 100,000 ${items} runs`, () => assertRuns(language, program));
}

test('16 MiB of comments or of a string runs in a heap of 512 MiB', (t) => {
  for (const [shape, size] of Object.entries({ comments: 2 ** 18, string: 2 ** 24 })) {
    const { source, stdout } = shaped('kazm', shape, size);
    assert.ok(source.length >= 2 ** 24);
    assert.ok(within(t, 512, 'p.kazm', source.replaceAll('\n', '\r\n'))('run').stdout === stdout, shape);
  }
});

test('a source over the size limit is refused', (t) => {
  const source = ' '.repeat(limits.sourceSize + 1);
  assert.deepEqual(codes(check(source, { language: 'bkit' })), ['source-too-large']);
  const { status, stderr } = within(t, 512, 'p.bkit', source)('check');
  assert.deepEqual([status, stderr], [2, 'transpile: cannot read p.bkit: it is larger than the limit of 32 MiB\n']);
});

test('more tokens than the heap holds are refused, and as many as it admits are compiled', (t) => {
  const classes = (count) =>
    programOf(
      'kazm',
      [],
      times(count, (n) => `class C${n} { int a; }`),
    );
  const cases = [
    ['p.bkit', (count) => shaped('bkit', 'statements', count).source, 6, '--source-map'],
    ['p.kazm', classes, 7, '--format esm'],
  ];
  for (const [file, sourceOf, tokensEach, line] of cases) {
    const { status, stderr } = within(t, 64, file, sourceOf(30_000))(line);
    assert.equal(status, 1);
    assert.match(stderr, /error\[source-too-large\].* tokens.*--max-old-space-size/s);
    const admitted = Number(/more than ([\d,]+)/.exec(stderr)[1].replaceAll(',', ''));
    const fitting = within(t, 64, file, sourceOf(Math.floor(admitted / tokensEach) - 10))(line);
    assert.deepEqual([fitting.status, fitting.stderr], [0, '']);
  }
});

test('every view and format takes the deepest program', (t) => {
  const transpile = within(t, 512, 'p.kazm', shaped('kazm', 'nesting', 200).source);
  for (const line of ['tokens', 'ast', 'ast --json', 'ir', '--format esm --minify --source-map']) {
    const { status, stderr } = transpile(line);
    assert.deepEqual([status, stderr], [0, ''], line);
  }
});

test('an array too large for its limit or for the heap ends the run after the earlier output', (t) => {
  const cases = [
    ['x = 300000000; double[] a[x];', 'array-too-large'],
    ['x = 20000000; String[] a[x];', 'array-too-large|out-of-memory'],
    ['x = 5000000; P[] a[x];', 'out-of-memory'],
    ['P[] a; while (x >= 0) { x++; a.resize(x); }', 'out-of-memory'],
  ];
  for (const [line, code] of cases) {
    const source = programOf('kazm', ['println(1);', line, 'println(len(a));'], ['class P { int a; int b; }']);
    const { status, stdout, stderr } = within(t, 64, 'p.kazm', source)('run');
    assert.deepEqual([status, stdout], [70, '1\n'], line);
    assert.match(stderr, new RegExp(`^p.kazm:\\d+:\\d+: error\\[(${code})\\].*\\n( [ \\d]+\\|.*\\n)*$`));
  }
});

test('garbage does not count against the heap, and a module sets none of its host’s flags to find that out', (t) => {
  const source = `int f(int n) { int[] a[n]; a[n - 1] = 1; return a[n - 1] + len(a); }`;
  const { stdout: code } = within(t, 512, 'p.kazm', source)('--format cjs');
  const host = `require('node:v8').setFlagsFromString = () => process.exit(3);
${code}
for (let round = 0; round < 6; round++) console.log(exports.f(8e6));`;
  const expected = { status: 0, stdout: '8000001n\n'.repeat(6), stderr: '' };
  assert.deepEqual(node(['--max-old-space-size=128', '-'], { input: host }), expected);
});
