import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { load, typeError } from '../support/modules.js';

const grid = () => [
  [1, 2, 3],
  [4, 5, 6],
];

test('a wrong count, type, range or shape names the function and the parameter', async () => {
  const { fact, next, pick, same, flip, say } = await load('bkit');
  const { upper } = await load('3kp');
  const { double } = await load('gojolink');
  const { total, swap, relabel, Point, Shelf } = await load('kazm');
  const int64 = 'a 64-bit int (a bigint, or a number that is a safe integer)';
  const cases = [
    [() => fact(), 'fact: takes 1 argument (`n`), but was given 0'],
    [() => next(1), 'next: takes no arguments, but was given 1'],
    [() => fact('5'), 'fact: `n` must be a 32-bit int, not "5"'],
    [() => fact(1.5), 'fact: `n` must be a 32-bit int, not 1.5'],
    [() => fact(5n), 'fact: `n` must be a 32-bit int, not 5n'],
    [() => fact(2 ** 31), 'fact: `n` must be a 32-bit int, not 2147483648'],
    [() => same(1e39), 'same: `x` must be a 32-bit float, not 1e+39'],
    [() => say(null), 'say: `text` must be a string, not null'],
    [() => flip([true, 0], true), 'flip: `flags[1]` must be a boolean, not 0'],
    [() => pick([1, 2, 3, 4, 5, 6], 0), 'pick: `grid` must be an array of length 2, not an array of length 6'],
    [() => pick([[1, 2, 3], 'abc'], 0), 'pick: `grid[1]` must be an array of length 3, not "abc"'],
    [() => pick([[1, 2, 3], Array(3)], 0), 'pick: `grid[1][0]` must be a 32-bit int, not undefined'],
    [() => pick(grid(), {}), 'pick: `column` must be a 32-bit int, not an object'],
    [() => upper('ab'), 'upper: `c` must be a char (a string of one character up to U+00FF), not "ab"'],
    [() => double({ length: 0 }), 'double: `a` must be an array, not an object'],
    [
      () => double(Uint8Array.of(200)),
      /^double: `a` is of type Uint8Array, .* use Array or Int32Array or Float64Array$/,
    ],
    [() => total([2 ** 53]), `total: \`values[0]\` must be ${int64}, not 9007199254740992`],
    [() => total([2n ** 63n]), `total: \`values[0]\` must be ${int64}, not 9223372036854775808n`],
    [() => swap([1, 2]), 'swap: `pair[1]` must be a string, not 2'],
    [() => relabel(new Point(), ''), 'relabel: `shelf` lacks the field `label` of Shelf'],
    [() => relabel(null, ''), 'relabel: `shelf` must be an object with the fields of Shelf, not null'],
    [
      () => relabel({ label: '', weights: [], place: { x: 1, y: '2' } }, ''),
      'relabel: `shelf.place.y` must be a number, not "2"',
    ],
    [() => total(['5']), `total: \`values[0]\` must be ${int64}, not "5"`],
    [() => total(['9223372036854775808']), /must be a 64-bit int/],
    [() => new Shelf(), 'new Shelf: takes 1 argument (`label`), but was given 0'],
    [() => new Shelf('').put(0.5), `Shelf.put: \`weight\` must be ${int64}, not 0.5`],
    [() => Shelf.prototype.put.call({}, 1), 'Shelf.put: `this` must be an instance of Shelf, not an object'],
    [() => Object.assign(new Point(), { x: 1n }), 'Point: `x` must be a number, not 1n'],
  ];
  for (const [call, message] of cases) assert.throws(call, typeError(message));
});

test('the trace of a refused argument shows the call', async () => {
  const { pick } = await load('bkit');
  assert.throws(() => pick([[1, 2, 3], Array(3)], 0), { stack: /boundary\.test\.js/ });
});

test('a plain object serves for a class, and is left as it was', async () => {
  const { relabel, Point, Shelf } = await load('kazm');
  const plain = Object.freeze({ id: 'spare', label: 'a', weights: [1, 2n], place: { x: 1.5, y: 0 } });
  const shelf = relabel(plain, 'b');
  assert.deepEqual([shelf instanceof Shelf, shelf.label, shelf.put(3), shelf.across()], [true, 'b', 6n, 1.5]);
  shelf.place = { x: 4, y: 5 };
  assert.deepEqual([shelf.place instanceof Point, shelf.across(), plain.weights], [true, 4, [1, 2n]]);
});

test('a result goes through JSON and back with every digit', async () => {
  const { relabel, nest, swap } = await load('kazm');
  const weights = [-1n, 2n ** 53n - 1n, 2n ** 53n, -(2n ** 63n)];
  const written = '[-1,9007199254740991,"9007199254740992","-9223372036854775808"]';
  const json = JSON.stringify(relabel({ label: '', weights, place: { x: 0.5, y: 0 } }, 'é'));
  assert.equal(json, `{"label":"é","weights":${written},"place":{"x":0.5,"y":0}}`);
  assert.deepEqual(relabel(JSON.parse(json), '').weights, weights);
  assert.equal(JSON.stringify([nest([weights, []]), swap([7, 'a'])]), `[[${written},[]],["a",7]]`);
});

test('scalars arrive as the language has them', async () => {
  const { fact, same } = await load('bkit');
  assert.deepEqual(
    [fact(-0), same(0.1), same(-Infinity), same(Number.NaN)],
    [1, Math.fround(0.1), -Infinity, Number.NaN],
  );
  assert.deepEqual([fact.name, fact.length], ['fact', 1]);
  const { upper } = await load('3kp');
  assert.deepEqual([upper('q'), upper('é')], ['Q', 'é']);
  const { total } = await load('kazm');
  assert.deepEqual(
    [total([-0]), total([2n ** 63n - 1n, 1]), total([2 ** 53 - 1, 2])],
    [0n, -(2n ** 63n), 2n ** 53n + 1n],
  );
});

test('by reference, the caller sees the changes, also after an error', async () => {
  const { pick, flip } = await load('bkit');
  const values = grid();
  assert.throws(() => pick(values, 9), { code: 'index-out-of-range' });
  assert.deepEqual(values.flat(), [7, 2, 3, 4, 5, 6]);
  const flags = [false, true];
  assert.deepEqual(flip(flags, true), [
    [true, false],
    [false, true],
  ]);
  assert.deepEqual(flags, [true, true]);
  const { double } = await load('gojolink');
  for (const array of [[1, 2], Int32Array.of(0, 1, 2).subarray(1), Float64Array.of(1, 2)]) {
    assert.deepEqual([double(array), ...array], [2, 2, 4]);
  }
  assert.equal(double([]), 0);
});

test('an array that is passed twice is one array, and a returned parameter is the caller’s', async () => {
  const { shift } = await load('bkit');
  for (const array of [[1, 2, 3], Int32Array.of(1, 2, 3)]) {
    assert.equal(shift(array, array), array);
    assert.deepEqual([...array], [1, 1, 1]);
  }
});

test('a returned global is a copy', async () => {
  const { stock } = await load('bkit');
  stock()[0] = 9;
  assert.deepEqual(stock(), [1, 2, 3]);
});

test('only the elements that changed are stored', async () => {
  const { halveFirst, shift } = await load('bkit');
  const values = [3, 0.1];
  halveFirst(values);
  assert.deepEqual(values, [1.5, 0.1]);
  const frozen = Object.freeze([1, 2, 3]);
  assert.deepEqual(shift(frozen, [0, 0, 0]), [0, 1, 2]);
  assert.throws(() => shift([5, 5, 5], frozen), typeError('shift: `to` is read-only, but the program changed it'));
});

test('by value, the caller’s data never changes and nothing is shared', async () => {
  const { total, nest, swap, relabel, stock, Shelf } = await load('kazm');
  for (const array of [[1, 2], Uint8Array.of(1, 2), BigInt64Array.of(1n, 2n)]) {
    assert.deepEqual([total(array), total(array)], [3n, 3n]);
  }
  assert.deepEqual(nest([[1], [], [2n, 3]]), [[1n], [], [2n, 3n]]);
  assert.deepEqual(swap([1, 'é😀']), ['é😀', 1n]);
  const shelf = new Shelf('old');
  const other = relabel(shelf, 'new');
  other.put(1);
  assert.deepEqual([shelf.label, shelf.weights, other.label, other instanceof Shelf], ['old', [], 'new', true]);
  stock().put(5);
  assert.deepEqual(stock().weights, []);
});

test('an object’s fields are read and written, and its methods update it', async () => {
  const { Shelf } = await load('kazm');
  const shelf = new Shelf('top');
  assert.deepEqual([shelf.put(2), shelf.put(3n), shelf.weights], [2n, 5n, [2n, 3n]]);
  shelf.weights.push(10);
  shelf.place.x = 1.5;
  shelf.label = 'low';
  assert.deepEqual([shelf.put(1), shelf.across()], [16n, 1.5]);
  shelf.weights = [4];
  assert.equal(inspect(shelf), "Shelf { label: 'low', weights: [ 4n ], place: Point { x: 1.5, y: 0 } }");
  shelf.weights.push('heavy');
  assert.throws(() => shelf.put(1), typeError(/^Shelf\.put: `this\.weights\[1\]` must be a 64-bit int/));
});

test('an object works on the globals of its own instance, and can be passed to another', async () => {
  const source = `int made = 0;
    class Counter { int constructor; int then() { made += 1; return made; } }
    int use(Counter counter) { return counter.then() * 10 + counter.constructor; }`;
  const { default: program, Counter, use } = await load('kazm', { source });
  const own = await new (program.instantiate().Counter)();
  own.constructor$ = 7;
  assert.deepEqual([own.then$(), own.then$(), use(own), new Counter().then$(), own.then$()], [1n, 2n, 17n, 2n, 3n]);
});
