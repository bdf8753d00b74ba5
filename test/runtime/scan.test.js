// The runtime's scanf, with its input arriving in pieces of any size.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { $Machine, $switchTo } from '../../runtime-js/io/machine.js';
import { $inputEnded, $scanChar, $scanF32, $scanF64, $scanI32, $scanI64 } from '../../runtime-js/io/scan.js';

const AT = '2:3';

function feed(text, pieceSize = 1) {
  const bytes = Buffer.from(text);
  let offset = 0;
  const read = () => {
    offset += pieceSize;
    return offset - pieceSize < bytes.length ? bytes.subarray(offset - pieceSize, offset) : null;
  };
  $switchTo(new $Machine({ write() {}, read, byLines: false }));
}

/** The value that `scan` reads from the text, and the characters that it leaves. */
function scanned(scan, text) {
  feed(text);
  const value = scan(AT);
  let rest = '';
  while (!$inputEnded()) rest += String.fromCharCode($scanChar(AT));
  return [value, rest];
}

function assertFails(scan, text, code, message) {
  feed(text);
  assert.throws(() => scan(AT), { code, message, line: 2, column: 3 });
}

test('values are read back whatever the space between them and the size of the pieces', () => {
  const item = fc.oneof(
    fc.integer().map((value) => [$scanI32, value]),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((value) => [(at) => BigInt($scanI64(at)), value]),
    fc.float().map((value) => [$scanF32, value + 0]),
    fc.double().map((value) => [$scanF64, value + 0]),
  );
  const space = fc.constantFrom(' ', '\n', '\r\n', '\t \v\f');
  const property = fc.property(fc.array(item), space, fc.integer({ min: 1, max: 40 }), (items, gap, pieceSize) => {
    feed(gap + items.map(([, value]) => value).join(gap), pieceSize);
    for (const [scan, value] of items) assert.equal(scan(AT), value);
    assert.equal($inputEnded(), true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('an integer ends at the first character that is no digit', () => {
  assert.deepEqual(scanned($scanI32, '+010.5'), [10, '.5']);
  assert.deepEqual(scanned($scanI32, '-0-1'), [0, '-1']);
  assert.deepEqual(scanned($scanI32, `-${'0'.repeat(100)}2147483648x`), [-2147483648, 'x']);
  assert.deepEqual(scanned($scanI64, '9223372036854775807,'), [2n ** 63n - 1n, ',']);
});

test('a float ends where its form does', () => {
  assert.deepEqual(scanned($scanF64, '1.5.25'), [1.5, '.25']);
  assert.deepEqual(scanned($scanF64, '-.5E+1e'), [-5, 'e']);
  assert.deepEqual(scanned($scanF64, '12.f'), [12, 'f']);
  assert.deepEqual(scanned($scanF64, '-0'), [-0, '']);
  assert.deepEqual(scanned($scanF64, '-INFo'), [Number.NEGATIVE_INFINITY, 'o']);
  assert.deepEqual(scanned($scanF64, '+nAnny'), [Number.NaN, 'ny']);
  assert.deepEqual(scanned($scanF32, '16777217.0000000001'), [16777218, '']);
});

test('a char is the next byte that is not white space', () => {
  assert.deepEqual(scanned($scanChar, ' \n\tab'), [97, 'b']);
  assert.deepEqual(scanned($scanChar, 'é'), [0xc3, '\xa9']);
});

test('a malformed number is an error that shows the whole word', () => {
  for (const word of ['x1', '-', '+-1', '.5']) {
    assertFails($scanI32, `${word} 7`, 'invalid-input', `expected an integer in the input, but found "${word}"`);
  }
  for (const word of ['.', '-.e1', 'e5', '1e', '1e+x', 'in', 'infinite', '-na']) {
    assertFails($scanF64, `${word} 7`, 'invalid-input', `expected a number in the input, but found "${word}"`);
  }
  assertFails($scanF64, '0x10', 'invalid-input', 'expected a decimal number in the input, but found "0x10"');
  assertFails($scanI32, '語'.repeat(100), 'invalid-input', /found "語+"$/);
});

test('an integer that does not fit is an error', () => {
  for (const word of ['2147483648', '-2147483649']) assertFails($scanI32, word, 'invalid-input', /fits in 32 bits/);
  for (const word of [`${2n ** 63n}`, '9'.repeat(999)]) assertFails($scanI64, word, 'invalid-input', /fits in 64 bits/);
});

test('the end of the input is an error of its own', () => {
  for (const scan of [$scanI32, $scanI64, $scanF32, $scanF64, $scanChar]) {
    assertFails(scan, ' \n', 'end-of-input', /but the input has ended$/);
  }
});
