// Loops over 32-bit floats, which become asm.js.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { run, transpile } from 'lectern-js';
import { optimise, threeKp } from '../support/optimise.js';
import { command, scratch } from '../support/process.js';

describe('float kernels', () => {
  const series = (rounds, each = '') =>
    `for i = 1 to ${rounds} do { sum = sum + 1.0 / i; ${each} }; write sum, " ", i;`;

  test('a long scalar loop becomes asm.js, with the result of plain JavaScript', async () => {
    const { code, stdout } = threeKp('int i; double sum;', series(100000));
    assert.match(code, /"use asm"/);
    assert.equal(
      stdout,
      (await run(`program p; int i; double sum; { ${series(100000)} }.`, { language: '3kp' })).stdout,
    );
  });

  test('a negated zero is still an int, so the engine accepts the module', (t) => {
    const text = 'program p; int zero, i; double x; { for i = 1 to 20000 do x = x + -zero; write x; }.';
    const path = join(scratch(t, { 'p.3kp': text }), 'p.3kp');
    assert.deepEqual(command(['run', path]), { status: 0, stdout: '0.000000', stderr: '' });
  });

  test('a loop without a test is valid there too', (t) => {
    const loop = 'Do x = x +. 0.5; i = i + 1; If i == 20000 Then Break; EndIf. While True EndDo.';
    const text = `Function: main Body: Var: i = 0, x = 0.0; ${loop} print(string_of_float(x)); EndBody.`;
    const path = join(scratch(t, { 'p.bkit': text }), 'p.bkit');
    assert.match(command([path]).stdout, /"use asm"/);
    assert.deepEqual(command(['run', path]), { status: 0, stdout: '10000.0', stderr: '' });
  });

  test('the minifier leaves the module valid', async (t) => {
    const text = `program p; int i; double sum; { ${series(100000, 'sum = sum - -0.0;')} }.`;
    const { code } = await transpile(text, { language: '3kp', minify: true, sourceMap: true });
    assert.match(code, /"use asm"/);
    const { stdout, stderr } = spawnSync(process.execPath, [join(scratch(t, { 'p.cjs': code }), 'p.cjs')]);
    assert.deepEqual([`${stdout}`, `${stderr}`], [(await run(text, { language: '3kp' })).stdout, '']);
  });

  test('a loop over arrays works on them in place, and still checks its indices and divisors', (t) => {
    const text = `program p; double a[9]; int b[9], i, k, n, d;
      { read(n); read(d); b[2] = 6; for k = 1 to 20000 do for i = 1 to n do a[i] = a[i - 1] + b[i] / d; write a[8]; }.`;
    assert.match(optimise('3kp', text).code, /\$floats\[.*\$ints\[/);
    const path = join(scratch(t, { 'p.3kp': text }), 'p.3kp');
    const outcome = (input) => command(['run', path], { input });
    const { status, stdout } = outcome('8 2');
    assert.deepEqual([status, stdout], [0, '3.000000']);
    assert.match(outcome('9 2').stderr, /^\S+:2:79: error\[index-out-of-range\]: index 9 is out of range 0..8/m);
    assert.match(outcome('8 0').stderr, /^\S+:2:100: error\[division-by-zero\]/m);
  });

  test('a short loop, and one that prints, stay as written', () => {
    assert.doesNotMatch(threeKp('int i; double sum;', series(10), { hotRuns: 10_000 }).code, /use asm/);
    assert.doesNotMatch(threeKp('int i; double sum;', series(10000, 'write "";')).code, /use asm/);
  });
});

describe('a kernel’s loop over arrays', () => {
  const sweep = (loop, target) => `program p; double a[40], b[40]; int i, low, high;
    { read(low); read(high); for i = 0 to 39 do a[i] = i * i / 7.0;
      ${loop} do ${target}[i] = a[i - 1] * 0.3 + a[i + 1] + a[i];
      for i = 0 to 39 do write ${target}[i], " "; }.`;

  for (const loop of ['for i = low to high', 'for i = high down to low']) {
    for (const target of ['a', 'b']) {
      test(`does rounds together with the results of plain code: ${loop}, into ${target}`, () => {
        assert.match(optimise('3kp', sweep(loop, target)).code, /i = \(i \| 0\) \+ -?8 \| 0/);
        for (const stdin of [
          '1 38',
          '3 9',
          '3 10',
          '3 11',
          '2 17',
          '5 4',
          '1 39',
          '0 20',
          '1 -2147483648',
          '2147483647 9',
        ]) {
          const [fast, plain] = [false, true].map((plain) => optimise('3kp', sweep(loop, target), { stdin, plain }));
          assert.deepEqual([fast.stdout, fast.error], [plain.stdout, plain.error], stdin);
        }
      });
    }
  }
});
