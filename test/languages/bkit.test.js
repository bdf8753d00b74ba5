// What BKIT's fixtures cannot show: properties of inference, large programs, and the shape of generated code.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check } from 'lectern-js';
import { assertPrints, hovers, programPart } from '../support/front-ends.js';

const inferred = (source) => hovers(source, 'bkit');

test('every name is described with its final type', () => {
  const { shown, problems } = inferred('Function: f Parameter: a[2], idle Body: Var: x; x = a[0]; print(x); EndBody.');
  assert.deepEqual(shown, [
    'f(a: string[2], idle: int): void',
    'a: string[2]',
    'idle: int',
    'x: string',
    'x: string',
    'a: string[2]',
    'print(arg: string): void',
    'x: string',
  ]);
  assert.deepEqual(problems.all, [], 'a module needs no `main`, and its functions need no caller');
});

test('the order of functions changes neither the verdict nor the types', () => {
  const call = fc.constantFrom('f(x)', 'g(p)', 'h(1.5)', 'g(f(p))');
  const value = fc.oneof(
    call,
    call.map((text) => `${text}[0]`),
    fc.constantFrom('x', 'p', 'a', 'a[0]', '1', '{2.5}', 'p +. 1.0'),
  );
  const statement = fc.oneof(
    fc.tuple(fc.constantFrom('x =', 'p =', 'a =', 'Return', 'Return'), value).map((parts) => `${parts.join(' ')};`),
    call.map((text) => `${text};`),
    fc.constant('Return;'),
  );
  const body = fc.array(statement, { maxLength: 2 }).map((statements) => statements.join(' '));
  const outcome = (functions) => {
    const { shown, problems } = inferred(`Var: x, a[1]; ${functions.join('\n')}`);
    return problems.hasErrors ? 'refused' : [shown.sort(), problems.all.map(({ code }) => code).sort()];
  };
  const property = fc.property(body, body, body, (...bodies) => {
    const [f, g, h] = bodies.map((text, n) => `Function: ${'fgh'[n]} Parameter: p Body: ${text} EndBody.`);
    assert.deepEqual(outcome([h, g, f]), outcome([f, g, h]));
    assert.deepEqual(outcome([g, h, f]), outcome([f, g, h]));
  });
  fc.assert(property, { seed: 6, numRuns: 1500 });
});

test('a type travels along a chain of 10,000 functions', () => {
  const links = Array.from({ length: 10_000 }, (_, n) => `Function: f${n} Body: Return f${n + 1}(); EndBody.`);
  const ends = ['Function: main Body: print(f0()[0]); EndBody.', 'Function: f10000 Body: Return {"end"}; EndBody.'];
  assert.deepEqual(check([ends[0], ...links, ends[1]].join('\n'), { language: 'bkit' }), []);
});

test('deep nesting and long chains run', async () => {
  const sum = `${'('.repeat(200)}1${' + 1'.repeat(999)}${')'.repeat(200)}`;
  const arms = Array.from({ length: 999 }, (_, n) => `ElseIf n == ${n} Then`).join(' ');
  const inner = `n = ${sum}; If False Then ${arms} Else print(string_of_int(n)); EndIf.`;
  const source = `Function: main Body: Var: n; ${'If True Then '.repeat(200)}${inner}${' EndIf.'.repeat(200)} EndBody.`;
  await assertPrints(source, 'bkit', '1000');
});

test('a main that may end without its result is compiled once', async () => {
  const code = await programPart(
    'Function: main Body: If bool_of_string(read()) Then Return 4321; EndIf. EndBody.',
    'bkit',
  );
  assert.equal(code.match(/4321/g).length, 1);
  assert.doesNotMatch(code, /missingResult/);
});
