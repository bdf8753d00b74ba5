// The library's parse, check, transpile and run.
import assert from 'node:assert/strict';
import test from 'node:test';
import { check, format, parse, run, transpile } from 'lectern-js';
import { eachLanguage, programOf } from '../support/dialects.js';
import { ROOT } from '../support/fixtures.js';
import { node } from '../support/process.js';
import { runUnmeasured } from '../support/results.js';

const summary = (diagnostics) => diagnostics.map(({ phase, code, filename }) => `${filename} ${phase} ${code}`);

eachLanguage((language, d, filename) => {
  const options = { language, filename };

  test(`${language}: a sound program passes every function`, async () => {
    const source = programOf(language, [d.print('6*7')]);
    assert.equal(parse(source, options).ast.kind, 'Program');
    assert.deepEqual(check(source, options), []);
    assert.deepEqual(Object.keys(await transpile(source, options)).sort(), ['code', 'diagnostics']);
    assert.deepEqual(await runUnmeasured(source, options), { stdout: '42\n', exitCode: 0, diagnostics: [] });
  });

  test(`${language}: a faulty program gives the same plain diagnostics everywhere, and no code`, async () => {
    const source = programOf(language, [d.print('nowhere')]);
    const diagnostics = check(source, options);
    assert.deepEqual(parse(source, options).diagnostics, []);
    assert.deepEqual(
      diagnostics.map(({ severity, phase, start, end }) => [severity, phase, end.column - start.column]),
      [['error', 'check', 'nowhere'.length]],
    );
    assert.deepEqual(JSON.parse(JSON.stringify(diagnostics)), diagnostics);
    assert.deepEqual(await transpile(source, options), { diagnostics });
    assert.deepEqual(await runUnmeasured(source, options), { stdout: '', exitCode: 1, diagnostics });
    assert.equal(parse(programOf(language, [d.print('1 +* 2')]), options).diagnostics[0].phase, 'parse');
  });

  test(`${language}: a run-time error comes with the earlier output`, async () => {
    const { stdout, exitCode, diagnostics } = await run(
      programOf(language, [d.print(1), ...d.loop('x == 0', [d.assign('x', 'x*2')])]),
      { ...options, maxSteps: 100 },
    );
    assert.deepEqual([stdout, exitCode, summary(diagnostics)], ['1\n', 70, [`${filename} run step-limit`]]);
  });

  test(`${language}: an empty source ${language === 'bluejay' ? 'is a program' : 'gets one error'}`, async () => {
    for (const source of ['', ' \n\n', '\uFEFF']) {
      const { exitCode, diagnostics } = await run(source, options);
      assert.deepEqual([exitCode, diagnostics.length], language === 'bluejay' ? [0, 0] : [1, 1]);
    }
  });
});

test('a wrong argument is the caller’s fault, and throws', async () => {
  const language = 'bkit';
  assert.throws(() => parse(''), { name: 'TypeError', message: /language must be one of bkit, bluejay/ });
  assert.throws(() => check('', { language: 'constructor' }), TypeError);
  assert.throws(() => check(Buffer.from(''), { language }), /source must be a string/);
  await assert.rejects(transpile('', { language, format: 'umd' }), /format must be one of/);
  await assert.rejects(run('', { language, maxSteps: -1 }), /maxSteps must be a whole number/);
  await assert.rejects(run('', { language, stdin: 5 }), /stdin must be a string/);
});

test('run leaves the host’s streams and exit code alone', () => {
  const source =
    'int f(int n) { if (n == 0) { return 3; } return f(n - 1) * 1 % 7; }\nint main() { print(read_line(), "!"); return f(100000); }';
  const host = `import { run } from 'lectern-js';
    const { stdout, exitCode } = await run(${JSON.stringify(source)}, { language: 'kazm' });
    console.log(JSON.stringify([stdout, exitCode, process.getBuiltinModule('node:fs').readFileSync(0, 'utf8')]));`;
  assert.deepEqual(node(['--input-type=module', '-e', host], { cwd: ROOT, input: 'mine' }), {
    status: 0,
    stdout: '["!",3,"mine"]\n',
    stderr: '',
  });
});

test('an unknown option throws, and the message names the near one', async () => {
  const [source, language] = ['void main() { print(1); }', 'kazm'];
  for (const action of [parse, check, format, transpile, run]) {
    const refuses = (options, message) =>
      assert.rejects(async () => action(source, { language, ...options }), { name: 'TypeError', message });
    await refuses({ timeOut: 10 }, 'there is no option `timeOut`; did you mean `timeout`?');
    await refuses({ max_steps: 10, maxSteps: 10 }, /did you mean `maxSteps`/);
    await refuses({ student: 'A' }, /^there is no option `student`; the options are language, /);
  }
  const shared = { language, minify: true, stdin: '', maxSteps: 100 };
  assert.deepEqual([check(source, shared), (await run(source, shared)).stdout], [[], '1']);
});

test('`transpile` refuses a limit that its code would not keep', async () => {
  const limits = { timeout: 10, maxMemory: 10, maxOutput: 0, signal: new AbortController().signal };
  for (const [name, value] of Object.entries(limits)) {
    await assert.rejects(transpile('', { language: 'bluejay', [name]: value }), {
      name: 'TypeError',
      message: new RegExp(`^only run can keep the limit \`${name}\``),
    });
  }
});
