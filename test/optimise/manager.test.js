// The table of passes, the flags that name one, the verifier and the audit mode.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { Aliases } from '#lib/analysis/aliases.js';
import { Ranges } from '#lib/analysis/ranges/found.js';
import * as b from '#lib/ir/build.js';
import { mapDeep, mapStatements } from '#lib/ir/traverse.js';
import { I32 } from '#lib/ir/types.js';
import { PASS_NAMES } from '#lib/optimise/index.js';
import { PASSES } from '#lib/optimise/passes.js';
import { ROOT } from '../support/fixtures.js';
import { kazm, optimise } from '../support/optimise.js';
import { command, scratch } from '../support/process.js';

const POINTS = `class P { int x; int y; }
  void main() { int n = read_int(); P[] a[n]; for (int i = 0; i < n; i++) { a[i].x = i; } print(a[n - 1].x); }`;

describe('the command', () => {
  const output = (t, ...args) => command([...args, join(scratch(t, { 'p.kazm': POINTS }), 'p.kazm')], { input: '3' });

  test('leaves out each pass that it is told to', (t) => {
    assert.doesNotMatch(output(t).stdout, /class P/);
    const { stdout } = output(t, '--skip-pass', 'scalar-replacement', '--skip-pass', 'array-representation');
    assert.deepEqual([stdout.includes('class P'), stdout.includes('$pin')], [true, false]);
    assert.equal(output(t, 'run', ...PASS_NAMES.flatMap((name) => ['--skip-pass', name])).stdout, '2');
  });

  test('shows the IR after a pass, with representations and ranges once they are there', (t) => {
    const after = (name) => output(t, 'ir', '--after', name).stdout;
    assert.match(after('specialisation'), /a: P\[\] =/);
    assert.match(after('scalar-replacement'), /a_x: i64\[\] =/);
    assert.match(after('array-representation'), /a_x: i64\[\]<adaptive> \(pinned\)/);
    assert.doesNotMatch(after('recursion-twins'), /→/);
    assert.match(after('check-elimination'), /\{0\.\.268435455, 1 → 1\.\.268435456\}/);
  });

  test('lists the passes when it does not know one', (t) => {
    for (const args of [['--skip-pass'], ['run', '--skip-pass'], ['ir', '--after']]) {
      const { status, stderr } = output(t, ...args, 'inlinng');
      assert.equal(status, 2);
      assert.deepEqual(
        PASS_NAMES.filter((name) => !stderr.includes(name)),
        [],
      );
      assert.match(stderr, /did you mean `inlining`/);
    }
  });
});

test('the manual describes every pass', () => {
  const page = readFileSync(join(ROOT, 'docs/optimiser.md'), 'utf8');
  assert.deepEqual(
    PASS_NAMES.filter((name) => !page.includes(`| \`${name}\` |`)),
    [],
  );
});

/** Has a pass also do this to every expression and statement, until the test ends. */
function spoil(t, name, { expression = (node) => node, statement = (node) => node }) {
  const pass = PASSES.findLast(([own]) => own === name);
  const run = pass[2];
  pass[2] = (analyses, options) => {
    run(analyses, options);
    for (const func of analyses.functions) func.body = mapStatements(mapDeep(func.body, expression), statement);
  };
  t.after(() => {
    pass[2] = run;
  });
}

describe('the verifier names the pass that breaks', () => {
  const each = (kind, change) => (node) => (node.kind === kind ? change(node) : node);
  const ANY = { low: 0n, high: 1n };
  for (const [what, name, fault, problem] of [
    [
      'a type',
      'inlining',
      { expression: each('arithmetic', (node) => ({ ...node, right: b.number(I32, 1) })) },
      /i32, not i64/,
    ],
    ['a scope', 'unrolling', { statement: each('declare', (node) => b.block([node], 0)) }, /n is not in scope/],
    [
      'a representation',
      'array-representation',
      { expression: each('allocate', (node) => ({ ...node, type: { ...node.type, layout: 'growable' } })) },
      /growable/,
    ],
    [
      'the rule that proofs come last',
      'if-conversion',
      { expression: each('arithmetic', (node) => ({ ...node, bounds: { left: ANY, right: ANY, result: ANY } })) },
      /has ranges/,
    ],
  ])
    test(what, (t) => {
      spoil(t, name, fault);
      assert.throws(
        () => kazm(POINTS),
        new RegExp(`invalid IR after the pass ${name}, in \`main\`: .*${problem.source}`),
      );
    });
});

describe('audited code reports', () => {
  const audited = (text) => () => kazm(text, { stdin: '3', audit: true });

  test('an index whose check was dropped, even where the result is not used', (t) => {
    spoil(t, 'inlining', { expression: (node) => (node.kind === 'element' ? { ...node, checked: false } : node) });
    assert.throws(audited('void main() { int[] a[read_int()]; int x = a[3]; }'), /audit failed: 3 is not in 0..2/);
  });

  test('a range that is too narrow', (t) => {
    const { add } = Ranges.prototype;
    t.mock.method(Ranges.prototype, 'add', function (node, range) {
      add.call(this, node, node.operator === 'remainder' ? { ...range, high: range.high - 1n } : range);
    });
    assert.throws(audited('print(read_int() % 4);'), /audit failed: 3 is not in -3..2/);
  });

  test('a copy that was needed, even where the values happen to be equal', (t) => {
    const text = 'void main() { int[] a[read_int()]; int[] c = a; c[0] = 0; print(a[0]); }';
    assert.equal(audited(text)().stdout, '0');
    spoil(t, 'copy-elision', { expression: (node) => (node.kind === 'copy' ? node.operand : node) });
    assert.throws(audited(text), /audit failed: an aggregate is used after its alias has changed/);
  });

  test('an array that is cleared while something still has it', (t) => {
    const text = `Var: kept[2]; Function: f Body: Var: own[2]; own[0] = kept[1] + 1; kept = own; Return; EndBody.
      Function: main Body: f(); f(); EndBody.`;
    assert.equal(optimise('bkit', text, { audit: true }).error, undefined);
    t.mock.method(Aliases.prototype, 'escapes', () => false);
    assert.throws(() => optimise('bkit', text, { audit: true }), /audit failed/);
  });
});
