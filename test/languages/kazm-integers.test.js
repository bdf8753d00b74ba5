// Kazm's 64-bit ints against BigInt arithmetic, through compiled programs, around the edges of every representation.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { run } from 'lectern-js';

const wrap = (value) => BigInt.asIntN(64, value);
/** The square roots are where products cross an edge. */
const EDGES = [0n, 46341n, 94906266n, 3037000500n, ...[31n, 32n, 52n, 53n, 62n, 63n].map((bits) => 1n << bits)];

const nearEdge = fc
  .tuple(fc.constantFrom(...EDGES), fc.constantFrom(1n, -1n), fc.bigInt(-3n, 3n))
  .map(([edge, sign, offset]) => wrap(edge * sign + offset));
const int = fc.oneof({ arbitrary: nearEdge, weight: 4 }, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));

/** Kazm's text for operands `A` and `B`, and the value that it must have. `x` and `list` are free to assign. */
const OPERATIONS = [
  ['A + B', (a, b) => wrap(a + b)],
  ['A - B', (a, b) => wrap(a - b)],
  ['A * B', (a, b) => wrap(a * b)],
  ['A / B', (a, b) => wrap(a / b)],
  ['A % B', (a, b) => a % b],
  ['-A', (a) => wrap(-a)],
  ['A < B', (a, b) => a < b],
  ['A <= B', (a, b) => a <= b],
  ['A > B', (a, b) => a > b],
  ['A >= B', (a, b) => a >= b],
  ['A == B', (a, b) => a === b],
  ['A != B', (a, b) => a !== b],
  ['A + B - B == A', () => true],
  ['[A * B - A * B] == [0]', () => true],
  ['(A * B + A) % 1000000007', (a, b) => wrap(a * b + a) % 1000000007n],
  ['(A - B) / 3 * A', (a, b) => wrap((wrap(a - b) / 3n) * a)],
  ['(x = A) * 0 + (x++) * 0 + x', (a) => wrap(a + 1n)],
  ['(x = A) * 0 + (x--) * 0 + x', (a) => wrap(a - 1n)],
  ['(list[0] = A) * 0 + (list[0] *= B)', (a, b) => wrap(a * b)],
];
const DIVIDES = /[/%] B/;

const pairs = (seed, numRuns) => fc.sample(fc.tuple(int, int), { seed, numRuns });
const defined = (b) => OPERATIONS.filter(([text]) => b !== 0n || !DIVIDES.test(text));
const printing = (operations, a, b) =>
  operations.map(([text]) => `println(${text.replaceAll('A', a).replaceAll('B', b)});`).join('\n');

async function assertPrints(body, operands, stdin) {
  const source = `void main() { int x; int[] list[1]; ${body} }`;
  const { stdout, diagnostics } = await run(source, { language: 'kazm', stdin });
  assert.deepEqual(diagnostics, []);
  const lines = stdout.split('\n').values();
  for (const [a, b] of operands) {
    for (const [text, value] of defined(b)) {
      assert.equal(lines.next().value, String(value(a, b)), `${text} with A = ${a} and B = ${b}`);
    }
  }
}

test('Kazm computes exactly with ints that are literals', async () => {
  const operands = pairs(1, 150);
  await assertPrints(operands.map(([a, b]) => printing(defined(b), `(${a})`, `(${b})`)).join('\n'), operands);
});

test('Kazm computes exactly with ints from the input', async () => {
  const operands = pairs(2, 5000);
  const round = `int a = read_int(); int b = read_int();
    if (b) { ${printing(OPERATIONS, 'a', 'b')} } else { ${printing(defined(0n), 'a', 'b')} }`;
  await assertPrints(`for (int n = 0; n < ${operands.length}; n++) { ${round} }`, operands, operands.flat().join(' '));
});

test('Kazm computes exactly with one int from the input and one literal', async () => {
  const operands = pairs(3, 150);
  const rounds = operands.map(([, b]) => `{ int a = read_int(); ${printing(defined(b), 'a', `(${b})`)} }`);
  await assertPrints(rounds.join('\n'), operands, operands.map(([a]) => a).join(' '));
});
