import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rename } from '#lib/editor/rename.js';
import { applyEdits } from '#lib/source/edits.js';
import { editing } from '../support/editing.js';

/** The new text, or the reason for refusing. */
function renamed(language, marked, name) {
  const [document, cursor] = editing(language, marked);
  const { edits, refusal } = rename(document, cursor, name);
  return refusal ?? applyEdits(document.source.text, edits);
}

test('a rename changes the uses of one symbol, and no other word', () => {
  assert.equal(
    renamed('kazm', 'int x; int x(int a) { /* x */ print("x"); { int x; x = 1; } return §x + x(1); }', 'y'),
    'int y; int x(int a) { /* x */ print("x"); { int x; x = 1; } return y + x(1); }',
  );
  assert.equal(renamed('3kp', 'program n; int §n; { n = 1 }.', 'm'), 'program n; int m; { m = 1 }.');
  assert.equal(renamed('gojolink', 'func f(int[] a) { §a = a.get(0); }', 'b'), 'func f(int[] a) { b = a.get(0); }');
});

test('what must have one name is renamed together', () => {
  assert.equal(
    renamed('kazm', 'class P { §P() { } ~P() { } } P p = P();', 'Q'),
    'class Q { Q() { } ~Q() { } } Q p = Q();',
  );
  const implicit = (name) => `implicit ${name} int := f(1);\nfun f int (${name} int)\n  return ${name};\n`;
  assert.equal(renamed('bluejay', implicit('id').replace('id', '§id'), 'k'), implicit('k'));
});

test('a broken line is renamed too', () => {
  assert.equal(renamed('kazm', 'void f(int §n) {\n  n + * f(n,\n}', 'm'), 'void f(int m) {\n  m + * f(m,\n}');
});

test('a name that the language does not allow can be mended', () => {
  const program = (name) => `Var: ${name};\nFunction: f Body: Return ${name}; EndBody.`;
  assert.equal(renamed('bkit', program('Done').replace('ne', 'n§e'), 'done'), program('done'));
  assert.equal(renamed('gojolink', 'func f() { §a_b = 1; return a_b; }', 'aB'), 'func f() { aB = 1; return aB; }');
});

test('the new name must be a name', () => {
  const to = (name) => renamed('bkit', 'Var: §x;', name);
  assert.equal(to('If'), '`If` is a keyword');
  for (const name of ['Big', 'a b', '1a', 'é', ' a', 'a;']) assert.equal(to(name), `\`${name}\` is not a name in BKIT`);
  assert.equal(renamed('gojolink', 'func §f() { }', 'a_b'), '`a_b` is not a name in GojoLink');
  assert.equal(to('x'), 'Var: x;');
});

test("what is not the program's to name is refused", () => {
  assert.equal(renamed('kazm', 'void f() { §print(1); }', 'g'), '`print` is built in');
  assert.equal(renamed('kazm', 'void f() { §g(); }', 'h'), 'this name has no declaration');
  assert.equal(renamed('kazm', 'void f() { § }', 'g'), 'there is no name here');
  assert.equal(
    renamed('kazm', 'print(1); void §main() { }', 'g'),
    'the program starts at `main`, so it must keep that name',
  );
  assert.equal(renamed('kazm', 'print(1); void §f() { }', 'main'), 'the program would start at `main`');
});

test('a clash is refused', () => {
  assert.equal(renamed('bkit', 'Var: §a;\nVar: b;', 'b'), '`b` is already declared on line 2');
  assert.equal(renamed('3kp', 'program p;\nint a;\nint §b; { }.', 'a'), '`a` is already declared on line 2');
  assert.equal(renamed('bkit', 'Var: §a;', 'print'), '`print` is the name of a built-in');
  assert.equal(
    renamed('bluejay', 'var g int := 1;\nfun f void (§n int)\n  return;\n', 'g'),
    '`g` is already declared on line 1',
  );
});

test('a capture is refused, in either direction', () => {
  const nested = 'int outer;\nint f(int inner) {\n  return outer + inner;\n}';
  const captured = (name) => `\`${name}\` on line 3 would come to mean the parameter of line 2`;
  assert.equal(renamed('kazm', nested.replace('outer', '§outer'), 'inner'), captured('inner'));
  assert.equal(renamed('kazm', nested.replace('inner', '§inner'), 'outer'), captured('outer'));
  assert.equal(
    renamed('gojolink', 'func f() {\n  a = 1;\n  §b = 2;\n  return a;\n}', 'a'),
    '`a` on line 3 would come to mean the variable of line 2',
  );
  assert.equal(
    renamed('bluejay', 'fun f int (§n int)\n  return i;\n', 'i'),
    '`i` on line 2 would come to mean the parameter of line 1',
  );
  assert.equal(
    renamed('bluejay', 'implicit k int := 1;\nfun f void (§n int)\n  return;\n', 'k'),
    '`k` on line 2 would replace the variable of line 1',
  );
  assert.equal(
    renamed('kazm', 'int §a;\nint b = typo;', 'typo'),
    '`typo` on line 2 would come to mean the variable of line 1',
  );
});

test('hiding that changes no meaning is allowed', () => {
  assert.equal(renamed('kazm', 'int a; int f(int §b) { return b; }', 'a'), 'int a; int f(int a) { return a; }');
});
