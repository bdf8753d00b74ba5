// Recursion where there is no deep stack: in modules, and in scripts that can have no thread.
import assert from 'node:assert/strict';
import test from 'node:test';
import { transpile } from 'lectern-js';
import { eachLanguage, programOf } from '../support/dialects.js';
import { instance, load } from '../support/modules.js';
import { node, scratch } from '../support/process.js';

/** The remainder keeps the call from becoming a loop. */
const descent = (d, name) =>
  d.func(name, ['n'], [...d.branch([['n == 0', [d.returns(0)]]]), d.returns(`(${name}(n-1)+1) % 2000000`)]);

async function runOf(source, options) {
  const { stdout, error } = (await load('kazm', { source, format: 'cjs', ...options })).run();
  return error ? `${stdout}${error.code} on line ${error.line}` : stdout;
}

eachLanguage((language, d) => {
  test(`a module in ${language} recurses a million deep`, async () => {
    const { sound } = await instance(language, { source: programOf(language, [d.print(1)], descent(d, 'sound')) });
    assert.equal(Number(sound(1_000_000)), 1_000_000);
  });
});

test('runaway recursion names its function and not its helper, and the instance can be used again', async () => {
  const source = `int helper(int n) { if (n < 1) { return 1; } return helper(n - 1) % 3; }
class B { int go(int n) { if (n == 0) { return 0; } return (helper(2) + me.go(n - 1)) % 2000000; } }`;
  const { B } = await instance('kazm', { source, minify: true });
  assert.throws(() => new B().go(-1), { code: 'stack-overflow', line: 2, message: /in `go`/ });
  assert.equal(new B().go(50_000), 50_000n);
});

test('recursion goes through methods, constructors and the elements of arrays', async () => {
  const source = `int left = 30000;
class Link { int length; Link() { left--; if (left > 0) { me.length = count(); } } }
int count() { Link[] next[1]; return next[0].length + 1; }
class Walker {
  int steps;
  int out(int n) { me.steps++; if (n == 0) { return 0; } return (me.back(n - 1) + 1) % 2000000; }
  int back(int n) { int[] pair = [n, 1]; return (me.out(n - 1) + pair[1]) % 2000000; }
}
void main() { println(count()); Walker w; println(w.out(100000)); println(w.steps); }`;
  for (const plain of [false, true]) assert.equal(await runOf(source, { plain }), '30000\n100000\n50001\n');
});

test('recursions inside each other, and functions with many variables or operands, leave the stack in time', async () => {
  const level = (n) =>
    `int f${n}(int n) { if (n == 0) { return ${n > 0 ? `f${n - 1}(1500)` : 0}; } return (f${n}(n - 1) + 1) % 2000000; }`;
  const levels = Array.from({ length: 30 }, (_, n) => level(n)).join('\n');
  assert.equal(await runOf(`${levels} void main() { print(f29(1500)); }`), '45000');
  const names = Array.from({ length: 400 }, (_, n) => `v${n}`);
  const wide = `int f(int n) { if (n == 0) { return 0; } ${names.map((name) => `int ${name} = n % 2;`).join(' ')}
return f(n - 1) % 2000000 + ${names.join(' + ')}; } void main() { print(f(5000)); }`;
  assert.equal(await runOf(wide), '1000000');
  const few = names.slice(0, 20);
  const nested = Array.from({ length: 40 }).reduce((inner) => `last(${'n, '.repeat(19)}${inner})`, 'f(n - 1)');
  const waiting = `int last(${few.map((name) => `int ${name}`).join(', ')}) { return v19; }
int f(int n) { if (n == 0) { return 0; } return ${nested} + 1; } void main() { print(f(5000)); }`;
  assert.equal(await runOf(waiting, { plain: true }), '5000');
});

test('an array that the calls share counts once, and one that each call copies ends the recursion', async () => {
  const shared = `int f(int[] a, int n) { int[] own = [n, 1]; if (n == 0) { return 0; } return f(a, n - 1) % 2000000 + own[1] + a[0]; }
void main() { int[] a[500000]; print(f(a, 100000)); }`;
  assert.equal(await runOf(shared), '100000');
  const growing =
    'int f(String s) { return f(s.concat("a")) % 3 + s.length; }\nvoid main() { print(1); print(f("")); }';
  assert.equal(await runOf(growing), '1stack-overflow on line 1');
});

test('a step limit is met at the same step on the heap', async () => {
  const source = 'int f(int n) { if (n % 1000 == 999) { print(1); } return f(n + 1) % 3; } void main() { f(0); }';
  assert.equal(await runOf(source, { maxSteps: 5001 }), '11111step-limit on line 1');
  assert.equal(await runOf(source, { maxSteps: 5000 }), '1111step-limit on line 1');
});

test('runaway recursion does not abort a host whose heap is small', async (t) => {
  const { code } = await transpile('int f(int n) { return f(n + 1) % 3; }', { language: 'kazm', format: 'cjs' });
  const app = "try { require('./p.cjs').f(0); } catch ({ code }) { console.log(code); }";
  const cwd = scratch(t, { 'p.cjs': code, 'app.cjs': app });
  const expected = { status: 0, stdout: 'stack-overflow\n', stderr: '' };
  assert.deepEqual(node(['--max-old-space-size=64', 'app.cjs'], { cwd }), expected);
});

test('a script recurses as deep where threads are forbidden', async () => {
  const source = `int f(int n) { if (n == 0) { return 0; } return (f(n - 1) + 1) % 2000000; }
void main() { println(f(1000000)); }`;
  const { code } = await transpile(source, { language: 'kazm', minify: true });
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  assert.deepEqual(node([flag, '--no-warnings', '-'], { input: code }), { status: 0, stdout: '1000000\n', stderr: '' });
});

test('a module that neither recurses nor reads has no resumable form', async () => {
  const { code } = await transpile('void main() { println(1); }', { language: 'kazm', format: 'esm' });
  assert.doesNotMatch(code, /\$resumable|\$depth/);
});
