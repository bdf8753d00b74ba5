// Code that runs in the middle of a statement: a host that calls back in, and the constructors that `resize` runs.
import assert from 'node:assert/strict';
import test from 'node:test';
import { transpile } from 'lectern-js';
import { transpileHot } from '../support/hot.js';

/** The program as a module, compiled in each way. */
async function modules(language, source) {
  const options = { language, format: 'cjs' };
  const results = [
    await transpile(source, options),
    await transpile(source, { ...options, plain: true }),
    transpileHot(source, options),
  ];
  return results.map(({ code, diagnostics }) => {
    assert.ok(code, JSON.stringify(diagnostics));
    const exports = {};
    new Function('exports', code)(exports);
    return exports;
  });
}

/** Calls `act`, with a host that calls `meddle` at its first read or write. `expected` is the output and any error's code. */
function check(title, language, source, expected) {
  test(title, async () => {
    for (const module of await modules(language, source)) {
      let text = '';
      let calls = 0;
      const callBack = () => calls++ === 0 && (object ?? program).meddle();
      const write = (more) => {
        text += more;
        callBack();
      };
      const read = () => {
        callBack();
        return '1';
      };
      const program = module.instantiate({ write, read });
      const object = program.Box && new program.Box();
      try {
        (object ?? program).act();
      } catch (error) {
        text += error.code ?? error;
      }
      assert.equal(text, expected);
    }
  });
}

check(
  'an index is checked again after a write',
  '3kp',
  'program p; int a[3], i; int meddle() { i = 99; }; int act() { i = 1; print("x"); a[i] = 5; print(a[i]); };',
  'x\nindex-out-of-range',
);

check(
  'a counter that the host takes to the end of its type does not wrap',
  '3kp',
  'program p; int i, n; int meddle() { i = 2147483647; }; int act() { for i = 1 to 3 do print("x"); print(i); };',
  'x\n2147483647\n',
);

for (const [where, statement] of [
  ['in the loop', 'println("x");'],
  ['in a function that the loop calls', 'say();'],
]) {
  check(
    `a list may shrink at a write ${where}`,
    'kazm',
    `int[] g; void meddle() { g.resize(1); } void say() { println("x"); }
void act() { g.resize(3); for (int k = 0; k < 2; k++) { for (int i = 0; i < 3; i++) { ${statement} print(g[i]); } } }`,
    'x\n0x\nindex-out-of-range',
  );
}

check(
  'a copy of a global stays a copy',
  'kazm',
  `int[] g = [1]; void meddle() { g[0] = 2; } void show(int[] a) { println("x"); print(a[0]); }
void act() { int[] own = g; show(g); print(own[0], g[0]); }`,
  'x\n112',
);

check(
  'a copy of a field stays a copy',
  'kazm',
  `class Box { int[] v = [1]; void meddle() { me.v[0] = 2; }
void act() { int[] own = me.v; println("x"); print(own[0], me.v[0]); } }`,
  'x\n12',
);

check(
  'what is read goes into the list that is there afterwards',
  'kazm',
  'int[] g = [0]; void meddle() { g = [7, 8]; } void act() { g[0] = read_int(); print(g[0], g[1]); }',
  '18',
);

check(
  'an index that is read is checked against the list that it indexes',
  'kazm',
  'int[] g = [0]; void meddle() { g = [7, 8]; } void act() { print(g[read_int()]); }',
  '8',
);

for (const [title, source, expected] of [
  [
    'the list itself',
    'T[] g; void cut() { g.resize(0); } void main() { g.resize(3); print(len(g)); print(g[2].v); }',
    '1',
  ],
  [
    'the list that holds it',
    'T[][] g; void cut() { g.resize(0); } void main() { g.resize(2); g[1].resize(3); print(len(g[0])); }',
    '',
  ],
]) {
  test(`a constructor that \`resize\` runs may shrink ${title}`, async () => {
    const type = 'int made = 0; class T { int v; T() { made++; if (made == 3) { cut(); } me.v = 7; } }';
    for (const module of await modules('kazm', `${type} ${source}`)) {
      const { stdout, error } = module.run();
      assert.deepEqual([stdout, error.code], [expected, 'index-out-of-range']);
    }
  });
}

test('a constructor that `resize` runs may change an index on the way to the list', async () => {
  const source = `int i = 0; class T { T() { i = 1; } } T[][] g;
void main() { g.resize(2); g[i].resize(3); print(len(g[0]), len(g[1])); }`;
  for (const module of await modules('kazm', source)) assert.equal(module.run().stdout, '30');
});
