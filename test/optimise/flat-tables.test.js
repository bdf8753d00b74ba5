// Lists of rows that lie in one array.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kazm } from '../support/optimise.js';

const SIDES = 'int h = read_int(); int w = read_int();';
const CELLS =
  'for (int i = 0; i < len(t); i++) { for (int j = 0; j < len(t[i]); j++) { print(t[i][j]); t[i][j] = i * 10 + j + 1; } }';
const once = (rest, type = 'int') => `void main() { ${SIDES} ${type}[][] t[h][w]; ${rest} }`;
const often = (rest) => `void main() { for (int r = 0; r < 2; r++) { ${SIDES} int[][] t[h][w]; ${rest} } }`;

function flat(text, stdin) {
  const { code, stdout, error } = kazm(text, { stdin });
  assert.deepEqual([code.includes('$cellCount('), code.includes('$resize(')], [true, false]);
  return stdout + (error ?? '');
}

test('each cell has its own place, and starts blank whatever shape came before', () => {
  assert.equal(flat(once(`${CELLS} print(" ", t[0][2], " ", t[1][0]);`), '2 3'), '000000 3 11');
  assert.equal(flat(often(CELLS), '7 9 9 8'), '0'.repeat(63 + 72));
  assert.equal(flat(`int[][] t[2][2]; void main() { ${CELLS} ${CELLS} }`), '0000121112');
  assert.equal(flat(once('t[1][0] = true; print(t[1][0], t[0][1]);', 'bool'), '2 2'), 'truefalse');
});

test('each index is checked against its own length', () => {
  const uses = ['print(t[read_int()][read_int()]);', 't[read_int()][read_int()] = 1;'];
  for (const use of uses)
    for (const at of ['0 3', '1 -1', '2 0', '-1 3']) assert.equal(flat(once(use), `2 3 ${at}`), 'index-out-of-range');
  assert.equal(flat(once('print(len(t[h]));'), '2 3'), 'index-out-of-range');
});

test('its lengths have the limits of any list of lists', () => {
  for (const text of [once(CELLS), often(CELLS)]) {
    const outcomes = ['-1 1', '1 -1', '8192 8192', '16777217 0', '0 -1 0 9223372036854775807'].map((sides) =>
      flat(text, sides),
    );
    assert.deepEqual(outcomes, ['negative-length', 'negative-length', 'array-too-large', 'array-too-large', '']);
  }
});

test('a global has no rows until it is made', () => {
  assert.equal(
    flat(`int early = rows(); int[][] t[2][2]; int rows() { return len(t); } void main() { print(early, rows()); }`),
    '02',
  );
});

test('a cell may outgrow 32 bits', () => {
  assert.equal(
    flat(often('print(t[8][8]); t[8][8] = read_int(); print(t[8][8]);'), '9 9 4294967296 9 9 7'),
    '0429496729607',
  );
});

test('a table stays in rows if one is replaced or given away, or if each call of a recursion has one', () => {
  const own = 'void f(int n) { int[][] t[2][2]; t[0][0] = n; if (n > 1) { f(n - 1); } print(t[0][0]); } f(2);';
  for (const [text, expected] of [
    [once('t[0].resize(5); print(len(t[0]), len(t[1]));'), '53'],
    [once('int[] row = t[0]; row[0] = 1; print(row[0], t[0][0]);'), '10'],
    [own, '12'],
  ]) {
    const { code, stdout } = kazm(text, { stdin: '2 3' });
    assert.deepEqual([code.includes('$cellCount'), stdout], [false, expected]);
  }
});

function grown(body, { stdin = '', before = '' } = {}) {
  const { code, stdout, error } = kazm(
    `class Node { int[] next; bool end; Node() { me.next.resize(3); } }; ${before}
     void main() { for (int r = 0; r < 2; r++) { ${before ? '' : 'Node[] nodes;'} ${body} } }`,
    { stdin },
  );
  return [code.includes('nodes_next_height'), stdout + (error ?? '')];
}

test("the lists of a growing list's objects lie in one array, and each starts blank", () => {
  const body = `nodes.resize(1); nodes[0].next[2] = 7; nodes.resize(30); print(nodes[0].next[2], nodes[29].next[0]);
    nodes[29].next[0] = 5; nodes.resize(29); nodes.resize(30); print(nodes[29].next[0], len(nodes[1].next), " ");`;
  for (const before of ['', 'Node[] nodes;']) assert.deepEqual(grown(body, { before }), [true, '7003 7003 ']);
});

test('its length and both its indices are checked', () => {
  const body = 'nodes.resize(read_int()); print(nodes[read_int()].next[read_int()]);';
  assert.deepEqual(
    ['2 1 2 2 2 0', '2 0 3', '-1', '10324441'].map((stdin) => grown(body, { stdin })),
    ['0index-out-of-range', 'index-out-of-range', 'negative-length', 'array-too-large'].map((end) => [true, end]),
  );
});

test('they stay apart if a cell may outgrow 32 bits', () => {
  const large = 'nodes.resize(1); nodes[0].next[0] = read_int(); print(nodes[0].next[0]);';
  assert.deepEqual(grown(large, { stdin: '4294967296 1' }), [false, '42949672961']);
});

test('a store finds its cell after its value has moved the array', () => {
  const before = 'Node[] nodes; int add() { for (int i = 0; i < 50; i++) { nodes.resize(len(nodes) + 1); } return 4; }';
  assert.deepEqual(grown('nodes.resize(1); nodes[0].next[1] = add(); print(nodes[0].next[1]);', { before }), [
    true,
    '44',
  ]);
});
