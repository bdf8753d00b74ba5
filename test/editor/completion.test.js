import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete } from '#lib/editor/completion.js';
import { signatureHelp } from '#lib/editor/signature.js';
import { editing } from '../support/editing.js';
import { fixtures } from '../support/fixtures.js';

const items = (language, marked) => complete(...editing(language, marked)).items;
const labels = (found) => found.map(({ label }) => label).join(' ');
const ofRank = (ranks, ...where) => labels(items(...where).filter(({ rank }) => ranks.includes(rank)));
const own = (...where) => ofRank([0, 1], ...where);
const keywords = (...where) => ofRank([3], ...where);

const bkit = (line) =>
  `Var: g;\nFunction: f\n  Parameter: n\n  Body:\n    Var: x = 0;\n    x = n;\n    ${line}\n  EndBody.\n`;

test('names in scope come on an unfinished line, locals first', () => {
  assert.equal(own('bkit', bkit('x = x + §')), 'n x g f');
  assert.equal(own('bluejay', 'var g int := 1;\nfun f int (n int)\n  if (n < §\n'), 'n g f');
  assert.equal(own('3kp', 'program p;\nint g;\nint f(int n) {\n  write f(§\n};\n{ }.'), 'n g f');
  assert.equal(own('gojolink', 'func f(int n) {\n  total = 0;\n  to§\n}\n'), 'n total f');
  assert.equal(own('kazm', 'int g;\nvoid f(int n) {\n  { int gone; }\n  while (§\n}\n'), 'n f g');
});

test('a variable comes wherever the file ends in a use of it', () => {
  assert.equal(own('gojolink', 'func main() {\n    count = 3;\n    while (c§'), 'count main');
  for (const { language, source } of fixtures().filter(({ folder }) => folder === 'examples')) {
    const uses = editing(language, source)[0].symbols.occurrences.filter(
      ({ role, symbol, start }) => role === 'read' && symbol?.kind === 'variable' && symbol.declaration?.start < start,
    );
    for (const { start, symbol } of uses.filter((_, n) => n % 7 === 0)) {
      const text = `${source.slice(0, start + 1)}§`;
      assert.ok(own(language, text).split(' ').includes(symbol.name), text);
    }
  }
});

test('an item has its signature and its description', () => {
  const found = items('bkit', `** The first. **\n${bkit('§')}`);
  const about = (name) => found.filter(({ label }) => label === name).map((it) => [it.signature, it.documentation]);
  assert.deepEqual(about('g'), [['g: int', 'The first.']]);
  assert.deepEqual(about('printLn'), [['printLn(): void', 'Ends the line.']]);
});

test('only the keywords that the grammar can take are offered', () => {
  assert.equal(keywords('bkit', bkit('x = §')), 'True False');
  assert.equal(labels(items('bkit', bkit('If x > 0 Th§'))), 'Then');
  assert.match(keywords('bkit', bkit('If x > 0 Then x = 1; §')), /ElseIf Else EndIf/);
  assert.doesNotMatch(keywords('bkit', bkit('§')), /EndIf|Var|Function/);
  assert.equal(labels(items('bkit', `${bkit('')}§`)), 'Function');
  assert.equal(labels(items('3kp', 'program p; int i; { for i = 1 §')), 'to down in');
  assert.equal(labels(items('bluejay', 'var x §')), 'int string void');
});

test('after an earlier syntax error, every keyword is offered', () => {
  assert.match(keywords('bkit', bkit('x = = 1;\n    §')), /^Var Function .* Return$/);
});

test('after a dot come the members alone', () => {
  assert.equal(labels(items('kazm', 'class P { int x; void m() { } }\nvoid f(P p) {\n  p.§\n}')), 'x m');
  assert.equal(labels(items('gojolink', 'func f(int[] a) {\n  cout << a.l§\n}')), 'get assign length');
  assert.equal(labels(items('bkit', bkit('If True Then EndIf.§'))), '');
  assert.equal(own('3kp', 'program p; int n; { if n in 1..§ }.'), 'n');
});

test('nothing comes in a comment, a string, a number or a new name', () => {
  for (const line of ['** a § **', '** a §', 'print("a§");', 'print("a §', 'x = 1§']) {
    assert.equal(labels(items('bkit', bkit(line))), '', line);
  }
  assert.equal(labels(items('kazm', 'int g; // a §\n')), '');
  assert.equal(labels(items('kazm', 'int g; int g§;')), '');
  assert.equal(own('kazm', 'int g; /* a */§'), 'g');
  assert.equal(own('gojolink', 'func f() { total = 0; cin >> t§; }'), 'total f');
});

test('the word at the cursor is what an item replaces', () => {
  const [document, cursor] = editing('kazm', 'void f() { pri§nt }');
  assert.equal(document.source.slice(complete(document, cursor)), 'print');
});

/** The signature, with the active parameter in angle brackets. */
function signature(language, marked) {
  const { label, parameters, active } = signatureHelp(...editing(language, marked)) ?? {};
  const [start, end] = parameters?.[active] ?? [];
  return start ? `${label.slice(0, start)}<${label.slice(start, end)}>${label.slice(end)}` : label;
}

test('signature help follows the arguments of an unfinished call', () => {
  const kazm = (line) => signature('kazm', `class P { P(int a) { } }\nint f(int a, int[] b) {\n  ${line}\n}`);
  assert.equal(kazm('f(§'), 'f(<a: int>, b: int[]): int');
  assert.equal(kazm('f(len(b), §'), 'f(a: int, <b: int[]>): int');
  assert.equal(kazm('f(1, [2, 3, §'), 'f(a: int, <b: int[]>): int');
  assert.equal(kazm('f((1 + §'), 'f(<a: int>, b: int[]): int');
  assert.equal(kazm('f(1, b, §'), 'f(a: int, b: int[]): int');
  assert.equal(kazm('f(P(§'), 'P(<a: int>)');
  assert.equal(kazm('b.resize(§'), 'resize(<int>): void');
  assert.equal(kazm('println(1, 2, §'), 'println(<…>): void');
  for (const line of ['f(1, b)§', 'if (§', 'f(1; §']) assert.equal(kazm(line), undefined, line);
  assert.equal(signature('kazm', 'int f(int a§) { }'), undefined);
  assert.equal(signature('bkit', bkit('f("a,b"§')), 'f(<n: int>): void');
  assert.equal(signature('3kp', 'program p; int f(int a, b) { return f(1, § }'), 'int f(int a, <int b>)');
  assert.equal(signature('gojolink', 'func f(int[] a) { a.assign(0, §'), 'assign(index: int, <value: int>): void');
  assert.equal(signature('bluejay', 'exit(§'), 'exit(<code: int>): void');
});
