// What `transpile tokens`, `ast` and `ir` show.
import assert from 'node:assert/strict';
import test from 'node:test';
import { LANGUAGES } from '#lib/languages/registry.js';
import { parseSource } from '#lib/pipeline/front-end.js';
import { SourceFile } from '#lib/source/source-file.js';
import { drawTree, treeAsJson } from '#lib/views/tree.js';
import { fixtures } from '../support/fixtures.js';
import { command } from '../support/process.js';
import { assertSnapshot } from '../support/snapshot.js';

const PROGRAMS = {
  bkit: `Var: scale[2] = {0.5, 2.0};
Function: half Parameter: v Body: Return v *. scale[0]; EndBody. ** inferred **
Function: main Body: print(string_of_float(half(3.0))); EndBody.
`,
  bluejay: `fun stars void (n int)
  while (i < n) # implicit
    i := i + 0x1;
  otherwise
    print_string("none\\n");
stars(2);
`,
  '3kp': `program shapes;
double area[3];
{ int i; for i = 0 to 2 do if i in 1..2 then area[i] = 1.5 * i; write 'k'; }.
`,
  gojolink: `func main() {
    a[2] = [7, 8];
    cin >> n;
    if (n > 1) { cout << a.get(0) ** n; }
    return 0;
}
`,
  kazm: `class Counter { int n; void add(int k) { me.n += k; } }
void main() { Counter[] all[2]; all[read_int()].add(3); }
`,
};

for (const [language, source] of Object.entries(PROGRAMS)) {
  test(`the views of a ${language} program`, () => {
    const views = ['tokens', 'ast', 'ir'].map((view) => {
      const { status, stdout, stderr } = command([view, '--lang', language, '-'], { input: source });
      assert.deepEqual([status, stderr], [0, '']);
      return `$ transpile ${view}\n${stdout}`;
    });
    assertSnapshot(`views/${language}`, source, views.join('\n'));
  });
}

test('no tree shows a raw offset, or a node as a plain field', () => {
  for (const { path, language, source } of fixtures().filter(({ folder }) => folder !== 'errors')) {
    const file = new SourceFile(source, path);
    const { ast } = parseSource(file, LANGUAGES[language]);
    assert.doesNotMatch(drawTree(ast, file), /"start":|\w(Start|End)=/, path);
    assert.doesNotMatch(treeAsJson(ast, file), /"\w*([sS]tart|[eE]nd)":\d/, path);
  }
});
