// The analyses, asked directly about small programs.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { Analyses } from '#lib/analysis/index.js';
import { Liveness, mapPoints } from '#lib/analysis/liveness.js';
import { isInside } from '#lib/analysis/paths.js';
import * as b from '#lib/ir/build.js';
import { operate } from '#lib/ir/intervals.js';
import { mapDeep } from '#lib/ir/traverse.js';
import { I64 } from '#lib/ir/types.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { lower } from '#lib/pipeline/back-end.js';
import { SourceFile } from '#lib/source/source-file.js';

function analysed(text) {
  const { program, diagnostics } = lower(new SourceFile(text, 'test'), LANGUAGES.kazm, true);
  assert.ok(program, diagnostics[0]?.message);
  program.exports = [];
  const analyses = new Analyses(program);
  const func = (name) => program.functions.find((own) => own.name === name);
  const variables = [...program.globals, ...program.functions.flatMap((own) => analyses.usage(own).declared)];
  return { analyses, func, variable: (name) => variables.find(({ variable }) => variable.name === name).variable };
}

test('an interval holds the result of every operation on its members, at any size', () => {
  const near = fc.tuple(fc.constantFrom(0, 31, 50, 51, 53, 62, 63), fc.integer({ min: -3, max: 3 }), fc.boolean());
  const value = near.map(([bits, more, negative]) =>
    BigInt.asIntN(64, (negative ? -1n : 1n) * 2n ** BigInt(bits) + BigInt(more)),
  );
  const member = fc.tuple(value, value, value).map((all) => all.sort((x, y) => (x < y ? -1 : 1)));
  const operations = {
    add: (x, y) => x + y,
    subtract: (x, y) => x - y,
    multiply: (x, y) => x * y,
    divide: (x, y) => x / y,
    remainder: (x, y) => x % y,
  };
  const holds = (operator, [low, x, high], [least, y, most]) => {
    const range = operate(operator, { low, high }, { low: least, high: most }, I64);
    if (!range || (y === 0n && /divide|remainder/.test(operator))) return true;
    return operations[operator](x, y) >= range.low && operations[operator](x, y) <= range.high;
  };
  fc.assert(fc.property(fc.constantFrom(...Object.keys(operations)), member, member, holds), {
    seed: 1,
    numRuns: 5000,
  });
});

test('an analysis is made once for each state of the program', () => {
  const { analyses, func } = analysed('void main() { print(1); }');
  const before = analyses.effects();
  assert.equal(analyses.effects(), before);
  func('main').body = [];
  assert.notEqual(analyses.effects(), before);
});

test('clearing an array is a store to it, for its function and for the callers', () => {
  const { analyses, func, variable } = analysed('int[] g[2]; void f() { } void main() { f(); }');
  const changes = () =>
    analyses
      .effects()
      .of(func('main'))
      .has(isInside, { root: variable('g'), steps: '' });
  assert.equal(changes(), false);
  func('f').body = [b.evaluate(b.intrinsic('clear', [b.read(variable('g'))], 0), 0)];
  assert.equal(changes(), true);
});

test('a pinned global is still a global', () => {
  const { analyses, func, variable } = analysed('int[] g[2]; void f() { g = [1]; } void main() { f(); }');
  variable('g').home = 'pinned';
  assert.equal(analyses.effects().of(func('main')).assigns(variable('g')), true);
});

describe('after `mark();`, x is', () => {
  for (const [expected, body] of [
    ['dead', 'int x; mark();'],
    ['live', 'int x; mark(); if (c) { print(x); }'],
    ['dead', 'int x; mark(); if (c) { x = 1; } else { x = 2; } print(x);'],
    ['live', 'int x; mark(); if (c) { x = 1; } print(x);'],
    ['live', 'int x; while (c) { print(x); mark(); }'],
    ['dead', 'while (c) { int x; print(x); mark(); }'],
    ['dead', 'int x; while (c) { x = 0; print(x); mark(); }'],
    ['live', 'int x; while (c) { mark(); if (c) { break; } x = 1; } print(x);'],
    ['live', 'int x; mark(); while (c) { x = 1; } print(x);'],
    ['dead', 'int x; if (c) { mark(); return; } print(x);'],
  ])
    test(`${expected} in ${body}`, () => {
      const { analyses, func, variable } = analysed(`bool c; void mark() { } void main() { ${body} }`);
      const found = [];
      mapPoints(func('main').body, (node, point) => {
        if (node.value?.func?.name === 'mark')
          found.push(new Liveness(analyses).isLiveAfter(b.read(variable('x')), point, func('main')) ? 'live' : 'dead');
        return node;
      });
      assert.deepEqual(found, [expected]);
    });
});

test('a list escapes if it, or a row of it, is kept, also by a callee', () => {
  const { analyses, variable } =
    analysed(`int[] kept; void keep(int[] v) { kept = v; } void look(int[] v) { print(v[0]); }
    void main() { int[] a; int[] c; int[][] t; int[][] u; keep(a); look(c); keep(t[0]); look(u[0]); }`);
  const escaping = () => ['a', 'c', 't', 'u'].filter((name) => analyses.aliases().escapes(variable(name)));
  assert.deepEqual(escaping(), []);
  for (const func of analyses.functions)
    func.body = mapDeep(func.body, (node) => (node.kind === 'copy' ? node.operand : node));
  assert.deepEqual(escaping(), ['a', 't']);
});

test('only a function with one call, outside every loop, is sure to run once', () => {
  const { analyses, func } = analysed(`void once() { } void twice() { } void looped() { } void deep() { deep(); }
    void main() { once(); twice(); twice(); for (int i = 0; i < 1; i++) { looped(); } deep(); }`);
  assert.deepEqual(
    ['once', 'twice', 'looped', 'deep'].filter((name) => analyses.frequency().runsOnce(func(name))),
    ['once'],
  );
});
