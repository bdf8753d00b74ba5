// Plain code keeps the source's shape, and does what optimised code does.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { run, transpile } from 'lectern-js';
import { programLines } from '#lib/ir/print.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { lower } from '#lib/pipeline/back-end.js';
import { languageOfFilename } from '#lib/pipeline/recognize.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures, ROOT } from '../support/fixtures.js';
import { command, scratch } from '../support/process.js';
import { runUnmeasured } from '../support/results.js';

const count = (text, pattern) => text.match(pattern)?.length ?? 0;

async function plainCode(language, source, format) {
  const { code, diagnostics } = await transpile(source, { language, format, plain: true });
  assert.ok(code, diagnostics[0]?.message);
  return code.slice(code.indexOf('function $program'), code.indexOf('// The runtime.'));
}

async function plainOutput(language, source) {
  return (await run(source, { language, plain: true })).stdout;
}

test('every fixture has the same output, exit code and errors', async () => {
  // Runaway recursion takes seconds.
  for (const { path, language, source, expected } of fixtures().filter(({ path }) => !path.includes('overflow'))) {
    const options = { language, stdin: expected.input };
    assert.deepEqual(
      await runUnmeasured(source, { ...options, plain: true }),
      await runUnmeasured(source, options),
      path,
    );
  }
});

test('a kernel has one loop for each loop, one function for each function, and no trick', async () => {
  const folder = join(ROOT, 'bench/kernels');
  for (const file of readdirSync(folder).filter(languageOfFilename)) {
    const language = languageOfFilename(file);
    const source = new SourceFile(readFileSync(join(folder, file), 'utf8'), file);
    const { program } = lower(source, LANGUAGES[language], true);
    const code = await plainCode(language, source.text);
    const loops = count([...programLines(program, source)].join(''), /^\d+:\d+ +(?:loop|while)\b/gm);
    const tailCalls = count(code, /= \$deeper\(/g);
    assert.equal(count(code, /^ *(?:for|while|do) /gm), loops + tailCalls, file);
    assert.equal(count(code, /function [^$]/g), program.functions.filter(({ owner }) => !owner).length, file);
    assert.doesNotMatch(code, /use asm|globalThis|BigInt|\?\?/, file);
  }
});

test('a check stands where it happens, even if it cannot fail', async () => {
  const code = await plainCode('3kp', 'program p; int a[9], i; { for i = 0 to 8 do a[i] = a[i] + 1; }.');
  assert.equal(count(code, /a\[\$index\(i, 9, /g), 2);
  assert.match(code, /for \(i = 0; i <= 8; i\+\+\)/);
});

test("a counter stops at its type's end wherever that can be seen", async () => {
  const loop = 'for i = n - 1 to n do write "x";';
  for (const [functions, body, output, guards] of [
    ['', loop, 'xx', 0],
    ['', `${loop} i = 1; write i;`, 'xx1', 0],
    ['', `${loop} write i;`, 'xx2147483647', 1],
    ['', `${loop} if n < 0 then i = 1; write i;`, 'xx2147483647', 1],
    ['', `for k = 1 to 2 do { write i; ${loop} };`, '0xx2147483647xx', 1],
    ['int f() { return i; };', `${loop} write f();`, 'xx2147483647', 1],
  ]) {
    const source = `program p; int i, k, n; ${functions} { n = 2147483647; ${body} }.`;
    assert.equal(await plainOutput('3kp', source), output, body);
    assert.equal(count(await plainCode('3kp', source), /break/g), guards, body);
  }
});

test('a counter that may wrap or grow is not stepped by `++`', async () => {
  const wraps = `Function: main Body: Var: i, n = 2147483647;
    For (i = n, i <= n, 1) Do print(string_of_int(i)); If i < 0 Then Break; EndIf. EndFor. EndBody.`;
  assert.equal(await plainOutput('bkit', wraps), '2147483647-2147483648');
  const grows = 'void main() { for (int i = 9007199254740991; i < 9007199254740994; i += 1) { print(i % 10); } }';
  assert.equal(await plainOutput('kazm', grows), '123');
});

test('tail recursion is as deep, also on the stack of a host', async () => {
  const source = `int down(int n) { if (n == 0) { return 7; } return down(n - 1); }
int comb(int n) { if (n < 1) { return 1; } return comb(0) + comb(n - 1); }
void main() { println(down(9000000)); println(comb(1000000)); }`;
  assert.equal(await plainOutput('kazm', source), '7\n1000001\n');
  const exports = {};
  new Function('exports', (await transpile(source, { language: 'kazm', format: 'cjs', plain: true })).code)(exports);
  assert.equal(exports.run().stdout, '7\n1000001\n');
});

test('a text grows in place, and a list that is only read is not copied', async () => {
  const code = await plainCode(
    'kazm',
    `int first(int[] a) { return a[0]; }
void main() { String s = ""; int[] a = [1]; while (first(a) > 1) { s = s.concat("x"); } println(s); }`,
  );
  assert.match(code, /\$append\(/);
  assert.doesNotMatch(code, /slice/);
});

test('the command has --plain and `ir --optimised`, and the library checks the option', async (t) => {
  const source =
    'int fib(int n) { if (n < 2) { return n; } return fib(n - 1) + fib(n - 2); } void main() { print(fib(9)); }';
  const cwd = scratch(t, { 'p.kazm': source });
  const output = (...args) => command([...args, 'p.kazm'], { cwd }).stdout;
  assert.equal(
    output('--plain'),
    (await transpile(source, { language: 'kazm', filename: 'p.kazm', plain: true })).code,
  );
  assert.equal(output('run', '--plain'), '34');
  assert.doesNotMatch(output('ir'), /#deeper/);
  assert.match(output('ir', '--optimised'), /function fib\(.*fib'2\(.*#deeper.*function fib'2\(/s);
  for (const call of [transpile, run])
    await assert.rejects(call(source, { language: 'kazm', plain: 1 }), /plain must be/);
});
