// Deep and runaway recursion.
import assert from 'node:assert/strict';
import test from 'node:test';
import { run, transpile } from 'lectern-js';
import { eachLanguage, programOf } from '../support/dialects.js';
import { command, node, scratch } from '../support/process.js';
import { runUnmeasured } from '../support/results.js';

const DEEP = { status: 0, stdout: '1000000\n', stderr: '' };

/** The remainder keeps the call from becoming a loop. */
const descent = (d, name, callee = name) =>
  d.func(name, ['n'], [...d.branch([['n == 0', [d.returns(0)]]]), d.returns(`(${callee}(n-1)+1) % 2000000`)]);

eachLanguage((language, d, file) => {
  test(`${language} recurses a million deep, and names the function that never stops`, (t) => {
    const functions = [...descent(d, 'sound'), ...descent(d, 'runaway')];
    const cwd = scratch(t, {
      [file]: programOf(language, [d.print('sound(1000000)'), d.print('runaway(0-1)')], functions),
    });
    const { status, stdout, stderr } = command(['run', file], { cwd });
    assert.deepEqual([status, stdout], [70, DEEP.stdout]);
    assert.match(stderr, /^p\.\w+:\d+:\d+: error\[stack-overflow\]: stack overflow in `runaway`.*\n/);
  });

  test(`${language} has no thread without recursion`, async () => {
    const source = programOf(language, [d.print('f(1)')], d.func('f', ['n'], [d.returns('n+1')]));
    assert.doesNotMatch((await transpile(source, { language })).code, /worker_threads/);
  });
});

const METHODS = `class Walker {
  int steps;
  int left(int n) { if (n == 0) { return 0; } return (me.right(n - 1) + 1) % 2000000; }
  int right(int n) { int[] pair = [n, 1]; return (me.left(n - 1) + pair[1]) % 2000000; }
}
void main() { Walker w; println(w.left(1000000)); }`;

test('methods recurse through each other in a script of either package type, minified or not', async (t) => {
  for (const [type, minify] of [
    ['module', false],
    ['commonjs', true],
  ]) {
    const { code } = await transpile(METHODS, { language: 'kazm', minify });
    const cwd = scratch(t, { 'package.json': JSON.stringify({ type }), 'out.js': code });
    assert.deepEqual(node(['out.js'], { cwd }), DEEP);
  }
});

test('the library’s run recurses as deep', async () => {
  assert.deepEqual(await runUnmeasured(METHODS, { language: 'kazm' }), {
    stdout: DEEP.stdout,
    exitCode: 0,
    diagnostics: [],
  });
});

test('a minified script names a runaway method, not its recursive helper', async () => {
  const source = `int helper(int n) { if (n < 1) { return 0; } return helper(n - 1) % 3; }
class B { int go(int n) { return (helper(15) + me.go(n + 1)) % 3; } }
void main() { B b; println(b.go(0)); }`;
  const { code } = await transpile(source, { language: 'kazm', filename: 'p.kazm', minify: true });
  assert.match(node(['-'], { input: code }).stderr, /^p.kazm:2:15: error\[stack-overflow\]: stack overflow in `go`/);
});

test('a stack overflow is placed in the right one of several functions of one name', async () => {
  const source = (call) => `class A { int go(int n) { return me.go(n + 1) % 3; } }
class B { int go(int n) { return me.go(n + 2) % 5; } }
int go(int n) { return go(n + 3) % 7; }
void main() { A a; B b; int k = ${call}; if (k == 0) { k = a.go(0) + b.go(0) + go(0); } println(k); }`;
  for (const [n, call] of ['a.go(0)', 'b.go(0)', 'go(0)'].entries()) {
    for (const minify of [false, true]) {
      const { code } = await transpile(source(call), { language: 'kazm', format: 'cjs', minify });
      const exports = {};
      new Function('exports', code)(exports);
      const { error } = exports.run();
      assert.deepEqual([error.code, error.line], ['stack-overflow', n + 1]);
    }
  }
});

test('only recursion that allocates has its memory watched', async () => {
  const scriptOf = async (argument) => {
    const source = `int f(String s) { return f(${argument}) % 3; } void main() { println(f("a")); }`;
    return (await transpile(source, { language: 'kazm' })).code;
  };
  assert.doesNotMatch(await scriptOf('s'), /\$watch/);
  assert.match(await scriptOf('s.concat("a")'), /\$watch/);
});

test('runaway recursion with large frames overflows the stack before it fills the memory', async () => {
  const source = `Function: f Parameter: n Body: Var: a[10000]; a[n % 9] = n; Return f(n + 1) % 3 + a[n % 7]; EndBody.
Function: main Body: print("before"); print(string_of_int(f(0))); EndBody.`;
  const { stdout, diagnostics } = await run(source, { language: 'bkit' });
  assert.deepEqual([stdout, diagnostics.map(({ code }) => code)], ['before', ['stack-overflow']]);
});

test('local arrays count as stack only while their own function recurses', async () => {
  const source = `int depth(int n) { if (n == 0) { int[] last[90000]; return last[n]; } return (depth(n - 1) + 1) % 2000000; }
void sort(int n) { if (n < 2) { return; } int[] spare[5000]; sort(n / 2); sort(n / 2); spare[0] = n; }
void main() { sort(65536); println(depth(1000000)); }`;
  for (const plain of [false, true]) {
    const { code } = await transpile(source, { language: 'kazm', plain });
    assert.deepEqual(node(['-'], { input: code }), DEEP);
  }
});

test('a long function has no more temporaries than one of its expressions needs', async () => {
  const temporaries = async (count) => {
    const lines = 'a[i][i] = a[i][i] + a[i][i]; a[i + 0][i]++;\n'.repeat(count);
    const arms = 'if ((a[i + 0][i] += 1) < 0) { i = 0; } else '.repeat(count);
    const source = `void main() { int[][] a = [[1]]; int i = read_int();
${lines} ${arms} { int[] all = [${'(a[i + 0][i] += 1), '.repeat(count)} 0]; println(all[0]); } }`;
    const { code } = await transpile(source, { language: 'kazm' });
    return new Set(code.match(/\$[a-z]+_\d+/g)).size;
  };
  assert.equal(await temporaries(100), await temporaries(2));
});

test('runaway recursion that fills the heap first keeps its output', (t) => {
  const source = `int f(int[] a) { int[] b = a; b[0] += 1; return f(b) % 3 + b[1] + a[0]; }
void main() { println("before"); int[] a[5000]; println(f(a)); }`;
  const cwd = scratch(t, { 'p.kazm': source });
  command(['p.kazm', '-o', 'out.js'], { cwd });
  assert.deepEqual(node(['--max-old-space-size=64', 'out.js'], { cwd }), {
    status: 70,
    stdout: 'before\n',
    stderr:
      'p.kazm:1:5: error[out-of-memory]: the program has run out of memory; check that the recursion of `f` ends\n',
  });
});
