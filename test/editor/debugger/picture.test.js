import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pictureOf } from '#lib/editor/debugger/picture.js';
import { debug } from '../../support/debugging.js';

/** The session one step after the first arrival at a line. */
function after(language, source, line) {
  const session = debug(language, source);
  session.setBreakpoints([line]);
  session.move('continue');
  session.move('next');
  return session;
}

const shapesOf = (picture) => picture.flatMap(({ shapes }) => shapes);
const cells = ({ items }) =>
  items.map(({ content, mark }) => content + ({ read: '?', written: '!' }[mark] ?? '')).join(' ');
const names = (shape) => shape.names.map(({ name, frame }) => `${frame}.${name}`);

test('two names for one array show as one, with what the last step read and wrote', () => {
  const source =
    'func f(int[] b, int i) {\n  b.assign(i, b.get(i - 1));\n  return 0;\n}\nfunc main() {\n  a[3] = [7, 8, 9];\n  x = f(a[], 2);\n}';
  const picture = pictureOf(after('gojolink', source, 2));
  const [array, ...others] = shapesOf(picture);
  assert.deepEqual([others, names(array), cells(array)], [[], ['main.a', 'f.b'], '7 8? 8!']);
  assert.deepEqual(array.pointers, [{ name: 'i', index: 2 }]);
  assert.deepEqual(
    picture[1].items.map(({ mark }) => mark),
    [undefined, 'read'],
  );
});

test('a copy shows as a second array, even where it is never changed', () => {
  const source =
    'void f(int[] b) {\n  println(b[1]);\n}\nvoid main() {\n  int[] a = [7, 8];\n  int[] c = a;\n  f(a);\n}';
  const shapes = shapesOf(pictureOf(after('kazm', source, 2)));
  assert.deepEqual(
    shapes.map((shape) => `${names(shape)}: ${cells(shape)}`),
    ['main.a: 7 8', 'main.c: 7 8', 'f.b: 7 8?'],
  );
});

test('a receiver is the object inside its array', () => {
  const source =
    'class P {\n  int x;\n  void set() {\n    me.x = 3;\n  }\n}\nvoid main() {\n  P all[2];\n  all[1].set();\n}';
  const [main, method] = pictureOf(after('kazm', source, 4));
  const object = main.shapes[0].items[1].content;
  assert.deepEqual([method.shapes, method.items[0].content, cells(object)], [[], { link: object.id }, '3!']);
});

test('a large matrix is drawn a page at a time, which follows the cell that was written', () => {
  const session = after(
    '3kp',
    'program p;\nint m[50][40];\n{\n  m[0][0] = 1;\n  m[33][17] = 5;\n  m[0][0] = 1;\n}.',
    5,
  );
  const pages = new Map();
  const [matrix] = shapesOf(pictureOf(session, pages));
  assert.deepEqual([matrix.from, ...new Set(matrix.items.map(({ content }) => content.from))], [32, 16]);
  assert.match(cells(matrix.items[1].content), /^0 5! 0/);
  pages.set(matrix.pageKey, { from: 48, chosen: true });
  assert.equal(shapesOf(pictureOf(session, pages, false))[0].items.length, 2);
});

test('the unused end of a long array and the middle of a deep stack are folded', () => {
  const [array] = shapesOf(pictureOf(after('kazm', 'int a[100];\nprintln();\na[9] = 1;\nprintln();', 3)));
  assert.deepEqual([array.size, cells(array)], [100, '0 0 0 0 0 0 0 0 0 1! 0']);
  const deep = 'void f(int n) {\n  if (n < 100) { f(n + 1); }\n  println();\n}\nvoid main() { f(1); }';
  const picture = pictureOf(after('kazm', deep, 3));
  assert.equal(
    picture.reduce((sum, { skipped }) => sum + 1 + skipped, 0),
    101,
  );
  assert.deepEqual(
    picture.slice(2, 4).map(({ items, skipped }) => [items[0].content, skipped]),
    [
      ['2', 0],
      ['89', 86],
    ],
  );
});

test('a string whose character was written or read is marked, wherever it is kept', () => {
  const source = `class P { String name = "ab"; }
void main() {
  String s = "ab";
  String t = s;
  P p;
  s.str[0] = 'x';
  p.name.str[1] = t.str[0];
}`;
  const marks = (items) => items.map(({ name, mark }) => `${name}:${mark}`).join(' ');
  assert.equal(marks(pictureOf(after('kazm', source, 6))[0].items), 's:written t:undefined p:undefined');
  const [{ items, shapes }] = pictureOf(after('kazm', source, 7));
  assert.deepEqual([marks(items), marks(shapes[0].items)], ['s:undefined t:read p:undefined', 'name:written']);
});
