import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LANGUAGES } from '#lib/languages/registry.js';
import { analyzeWithSymbols } from '#lib/pipeline/symbols.js';
import { Nesting } from '#lib/semantics/nesting.js';
import { EVERYWHERE, nameSpace } from '#lib/semantics/scope.js';
import { SourceFile } from '#lib/source/source-file.js';
import { times } from '../support/front-ends.js';

/** The symbols of a program, in which `§` marks the cursor. */
function open(language, marked) {
  const text = marked.replace('§', '');
  const { symbols, problems } = analyzeWithSymbols(new SourceFile(text, ''), LANGUAGES[language], false);
  const table = symbols();
  const slice = ({ start, end }) => text.slice(start, end);
  const named = (name) => table.declarations.find((symbol) => symbol.name === name);
  return { table, problems, slice, named, cursor: marked.indexOf('§') };
}

const namesOf = (symbols) =>
  symbols
    .map(({ name }) => name)
    .sort()
    .join(' ');

function visible(language, marked) {
  const { table, cursor } = open(language, marked);
  return namesOf(table.visibleAt(cursor).filter(({ declaration }) => declaration));
}

/** In each, `f` has a parameter `n` and a variable `x`, which is written and then read. `§` is a line of its own. */
const FUNCTIONS = {
  bkit: 'Function: f\n Parameter: n\n Body:\n  Var: x = 0;\n  x = n;\n  §\n  Return x;\n EndBody.\n',
  bluejay: 'fun f int (n int)\n  var x int := 0;\n  x := n;\n  §\n  return x;\n',
  '3kp': 'program p;\nint f(int n) {\n  int x;\n  x = n;\n  §\n  return x\n}\n{ }.',
  gojolink: 'func f(int n) {\n  x = 0;\n  x = n;\n  §\n  return x;\n}\n',
  kazm: 'int f(int n) {\n  int x = 0;\n  x = n;\n  §\n  return x;\n}\n',
};

for (const [language, program] of Object.entries(FUNCTIONS)) {
  test(`${language}: declarations have kinds, types and containers, and uses have roles`, () => {
    const { table, named, slice, problems } = open(language, program);
    assert.deepEqual(problems.all, []);
    assert.deepEqual(
      table.declarations.map(({ name, kind, type, container }) => [name, kind, type, container?.name]),
      [
        ['f', 'function', 'int', undefined],
        ['n', 'parameter', 'int', 'f'],
        ['x', 'variable', 'int', 'f'],
      ],
    );
    assert.deepEqual(named('f').parameters, [named('n').signature]);
    assert.match(slice(named('f').extent), /^(Function|fun|int).*return x/is);
    assert.deepEqual(
      table.occurrencesOf(named('x')).map(({ role }) => role),
      ['declaration', 'write', 'read'],
    );
  });

  test(`${language}: a broken line hides no symbol, and its own names resolve`, () => {
    for (const line of ['x + * n )', 'f(x, ', '} } x', '" n']) {
      const { table, named, problems } = open(language, program.replace('§', line));
      assert.ok(problems.hasErrors);
      assert.ok(named('f') && named('n') && named('x'), line);
      if (line.startsWith('x')) assert.equal(table.at(program.indexOf('§')).symbol, named('x'));
    }
  });

  test(`${language}: names are visible where the text breaks off`, () => {
    assert.equal(visible(language, program), 'f n x');
    assert.equal(visible(language, program.slice(0, program.indexOf('§') + 1)), 'f n x');
  });

  test(`${language}: symbols outlast the limit on errors`, () => {
    for (const line of [(n) => `  g${n}(1);\n`, () => '  f(1 1);\n']) {
      const { table, named, problems } = open(language, program.replace('§', `\n${times(150, line)}`));
      assert.equal(problems.all.at(-1).code, 'too-many-diagnostics');
      assert.equal(table.occurrencesOf(named('x')).filter(({ guessed }) => !guessed).length, 3);
    }
  });
}

test("what is visible follows each language's order of declaration", () => {
  assert.equal(visible('bkit', 'Var: g; Function: a Body: § EndBody. Function: b Body: Var: y; EndBody.'), 'a b g');
  assert.equal(visible('3kp', 'program p; int a() { int x; § int y; } int g; int b() { } { }.'), 'a b g x');
  assert.equal(visible('gojolink', 'func a() { if (1 < 2) { x = 1; } § y = 2; } func b() { return 1; }'), 'a x');
  assert.equal(visible('kazm', 'int x; int y = §1; int z; void f() { }'), 'f x');
  assert.equal(visible('kazm', 'void f() { { int gone; } § } int late;'), 'f late');
  assert.equal(visible('kazm', 'void f(int n) { }§'), 'f');
  const implicits = 'implicit k int := 1;\nvar g int := 2;\nfun f void ()\n  exit(A1);\nexit(B1);';
  assert.equal(visible('bluejay', implicits.replace('A', '§').replace('B', '')), 'f g k');
  assert.equal(visible('bluejay', implicits.replace('A', '').replace('B', '§')), 'f g');
});

test('a name resolves once in each name space, to the innermost symbol', () => {
  const kinds = (language, marked, name) => {
    const { table, cursor } = open(language, marked);
    return table
      .resolve(name, cursor)
      .map(({ kind, scope }) => `${scope.space} ${kind}`)
      .sort();
  };
  assert.deepEqual(kinds('kazm', 'void f(int f) { § }', 'f'), ['function function', 'variable parameter']);
  assert.deepEqual(kinds('3kp', 'program p; int f(int f) { § } { }.', 'f'), ['name parameter']);
  assert.deepEqual(kinds('gojolink', 'func f(int[] a) { a = 1; § }', 'a'), ['array parameter', 'variable variable']);
});

test('a repeated declaration is a symbol of its own, and uses mean the first', () => {
  const { table, cursor } = open('3kp', 'program p; int a; char a; { §a = 1 }.');
  const [first, second] = table.declarations;
  assert.deepEqual(first.scope.symbols, [first, second]);
  assert.equal(table.at(cursor).symbol, first);
});

test('a name whose block has ended can be found, by a tool and by a checker', () => {
  const { table, cursor, named } = open('kazm', 'void f() { { int x; } §x = 1; }');
  assert.equal(table.at(cursor).symbol, undefined);
  assert.equal(table.endedBefore('x', cursor), named('x'));
  assert.equal(table.endedBefore('x', named('x').extent.end), undefined);

  const nesting = new Nesting({}, nameSpace({}, 'name', EVERYWHERE));
  const entry = { name: 'x', declaration: undefined };
  nesting.inBlock(EVERYWHERE, () => nesting.scope.set(entry));
  assert.equal(nesting.scope.space.ended.get('x'), entry);
});

test('BKIT says where it inferred a type', () => {
  const { named, slice } = open('bkit', 'Function: f Parameter: r, idle Body: Var: x = 2.5; Return r *. x; EndBody.');
  assert.deepEqual(
    ['x', 'r', 'f'].map((name) => slice(named(name).inferred.at)),
    ['2.5', 'r', 'Return r *. x;'],
  );
  assert.equal(named('idle').inferred.at, undefined);
  assert.equal(open('kazm', 'int x;').named('x').inferred, undefined);
});

const CLASS = 'class P { int[] v; String s; P(int n) { me.v[0] = n; } ~P() { } P next() { return P(1); } }\n';

test("a class's members are symbols, and its constructor and destructor share its name", () => {
  const { table, named, problems } = open('kazm', CLASS);
  assert.deepEqual(problems.all, []);
  assert.deepEqual(
    table.declarations.filter(({ container }) => container === named('P')).map(({ kind }) => kind),
    ['field', 'field', 'constructor', 'destructor', 'method'],
  );
  assert.equal(table.occurrencesOf(named('P')).length, 5);
  assert.deepEqual(named('P').parameters, ['n: int']);
  assert.deepEqual(
    table.occurrencesOf(named('v')).map(({ role }) => role),
    ['declaration', 'write'],
  );
});

test('members are offered after a dot, on an unfinished line', () => {
  const members = (language, marked) => {
    const { table, cursor } = open(language, marked);
    const found = table.membersAt(cursor);
    return found && namesOf(found);
  };
  const after = (line) => members('kazm', `${CLASS}void f(P p, P[] all, tuple (int, P) t) {\n  ${line}\n}`);
  for (const line of ['p.§', 'p.ne§', 'all[p.v[0]].§', 'p.next().next().§', 't[1].§', 'print(P(2).§', 'if (1) p.§']) {
    assert.equal(after(line), 'next s v', line);
  }
  assert.equal(after('p.v.§'), 'len length resize');
  assert.equal(after('p.s.§'), 'concat len length str');
  for (const line of ['(p).§', 'if (1) (all[0]).§', 'return ((p).next()).§'])
    assert.equal(after(line), 'next s v', line);
  for (const line of ['"a".§', 'print("a".concat("b").§', '(p.s).§'])
    assert.equal(after(line), 'concat len length str');
  assert.equal(after('print([1, 2].§'), 'len length resize');
  assert.equal(after('(p == p).§'), undefined);
  assert.equal(after('p §'), undefined);
  assert.equal(members('kazm', 'class Q { int a; void m() { me.§ } }'), 'a m');
  assert.equal(members('gojolink', 'func f(int[] a) { a = 1; a.§ }'), 'assign get length');
});
