import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { transpile } from 'lectern-js';
import { fixtures } from '../support/fixtures.js';
import { compiled, instance, load, PROGRAMS, typeError } from '../support/modules.js';

/** What the console is given during the test. */
function logged(t) {
  const lines = [];
  t.mock.method(console, 'log', (line) => lines.push(line));
  return lines;
}

for (const [language, { name, args, result, stdout, exitCode }] of Object.entries(PROGRAMS)) {
  for (const options of [{ format: 'esm' }, { format: 'cjs' }, { format: 'esm', minify: true }]) {
    test(`${language} as ${JSON.stringify(options)} offers its functions and runs`, async (t) => {
      const lines = logged(t);
      const module = await load(language, options);
      assert.deepEqual(lines, [], 'importing does nothing');
      assert.equal(new Function('call', `return call(${args})`)(module[name]), result);
      assert.deepEqual(module.default.run({ stdin: '3' }), { stdout, exitCode });
    });
  }
}

test('every example runs as a module as its comments say', async () => {
  for (const { path, language, source, expected } of fixtures().filter(({ folder }) => folder === 'examples')) {
    const { stdout, exitCode } = (await load(language, { source, format: 'cjs' })).run({ stdin: expected.input });
    assert.deepEqual([path, stdout.replace(/\n$/, ''), exitCode], [path, expected.output, expected.exitCode]);
  }
});

test('a module needs nothing of Node', async () => {
  const { code } = await compiled('bkit', { format: 'cjs' });
  const exports = {};
  runInNewContext(code, { exports, TextDecoder, TextEncoder });
  assert.equal(exports.run({ stdin: '4' }).stdout, '25\n');
  assert.equal(exports.pick([[1, 2, 3], Int32Array.of(4, 5, 6)], 2), 6);
});

test('instances and runs share no state', async () => {
  const { default: program, next } = await load('bkit');
  const [first, second] = [program.instantiate(), program.instantiate()];
  assert.deepEqual([next(), next(), first.next(), first.next(), second.next(), next()], [1, 2, 1, 2, 1, 3]);
  assert.deepEqual([program.run({ stdin: '1' }).stdout, program.run({ stdin: '1' }).stdout], ['2\n', '2\n']);
});

test('`main` is optional in a module, whose `run` then reports it', async () => {
  const source = 'Function: one Body: Return 1; EndBody.';
  const { default: program, one } = await load('bkit', { source });
  const { stdout, exitCode, error } = program.run();
  assert.deepEqual([one(), stdout, exitCode, error.code], [1, '', 1, 'missing-main']);
  assert.equal((await transpile(source, { language: 'bkit' })).diagnostics[0].code, 'missing-main');
});

test('output goes to the console by lines, and an unfinished line when the call ends or waits', async (t) => {
  const { default: program, say } = await load('bkit');
  const lines = logged(t);
  say('one\n\ntwo é');
  say('%s\n');
  program.instantiate({ read: () => String(lines.push('(read)')) }).ask();
  assert.deepEqual(lines, ['one', '', 'two é', '%s', '? ', '(read)']);
});

test('`read` gives lines, after the prompt is written, and may have more in a later call', async () => {
  const lines = ['ünï', '', 'ended\n', null, 'more'];
  const prompts = [];
  const read = () => {
    prompts.push(output.text.length);
    return lines.shift();
  };
  const { ask, output } = await instance('bkit', { read });
  assert.deepEqual([ask(), ask(), ask(), ask(), ask()], ['ünï', '', 'ended', '', 'more']);
  assert.deepEqual(prompts.slice(0, 3), [2, 4, 6]);
});

test('what `write` or `read` throws reaches the caller, and the instance goes on', async () => {
  const failure = new Error('full');
  const fail = () => {
    throw failure;
  };
  const { default: program } = await load('bkit');
  const mute = program.instantiate({ write: fail });
  assert.throws(() => mute.say('a\nb'), failure);
  assert.equal(mute.next(), 1);
  assert.throws(() => program.instantiate({ write() {}, read: fail }).ask(), failure);
  const waiting = program.instantiate({ write() {}, read: async () => 'late' });
  assert.throws(() => waiting.ask(), typeError('`read` must give a string or null, not an instance of Promise'));
});

test('`write` may call into its own instance and into others', async () => {
  const { default: program } = await load('bkit');
  const seen = [];
  const other = program.instantiate({ write: (text) => seen.push(`other ${text}`) });
  const own = program.instantiate({
    write(text) {
      seen.push(`own ${text}`);
      if (text === 'a\n') own.say(`${program.run({ stdin: '3' }).stdout}`);
      if (text === 'b\n') other.say('c');
    },
  });
  own.say('a\nb\nd');
  assert.deepEqual(seen, ['own a\n', 'own 7\n', 'own b\n', 'other c', 'own d']);
});

test('`exit` ends the call, not the host', async () => {
  const { quit, add, output } = await instance('bluejay');
  assert.throws(() => quit(260), { name: 'ExitError', code: 'exit', exitCode: 4 });
  assert.deepEqual([output.text, add(1)], ['ready\nbye', 41]);
});

test('initialisers run once, at `instantiate` or at the first call', async (t) => {
  assert.equal((await instance('bluejay')).output.text, 'ready\n');
  const { add } = await load('bluejay');
  const lines = logged(t);
  assert.deepEqual([add(1), add(2), lines], [41, 42, ['ready']]);
});

test('an instance whose initialisers fail is never used', async () => {
  const source = 'var zero int := 0;\nvar bad int := 1 / zero;\nfun get int ()\n  return bad;\n';
  const { default: program, get } = await load('bluejay', { source });
  for (const use of [get, get, program.instantiate]) assert.throws(use, { code: 'division-by-zero', line: 2 });
});

test('a run-time error has its code and its place', async () => {
  const { default: program, pick } = await load('bkit');
  const place = { filename: 'tools.bkit', line: 16, column: 24 };
  const message = 'index 3 is out of range 0..2';
  const row = [1, 2, 3];
  assert.throws(() => pick([row, row], 3), { name: 'RuntimeError', code: 'index-out-of-range', message, ...place });
  const { exitCode, error } = program.run({ stdin: 'five' });
  assert.deepEqual([exitCode, error instanceof Error, error.line], [70, true, 88]);
});

test('a stack overflow is a run-time error, after which the instance goes on', async () => {
  const { fact } = await load('bkit');
  assert.throws(() => fact(-1), { code: 'stack-overflow', message: /`fact`/, line: 3 });
  assert.equal(fact(3), 6);
});

test('maxSteps applies to each call and each run', async () => {
  const { default: program, spin } = await load('bkit', { maxSteps: 10 });
  for (let n = 0; n < 3; n++) spin(9);
  assert.throws(() => spin(10), { code: 'step-limit' });
  spin(9);
  assert.deepEqual([program.run({ stdin: '3' }).exitCode, program.run({ stdin: '30' }).error.code], [0, 'step-limit']);
});

for (const format of ['esm', 'cjs']) {
  test(`every name stays reachable in ${format}`, async () => {
    const renamed = ['then', 'default', 'run', 'instantiate', '__proto__', '__esModule'];
    const kept = 'delete exports require module Error TypeError Object Map console eval toString undefined'.split(' ');
    const names = [...renamed, ...kept];
    const source = `${names.map((name, n) => `int ${name}() { return ${n}; }`).join('\n')}\nvoid main() {}`;
    const module = await load('kazm', { source, format });
    for (const functions of [module, await module.default.instantiate()]) {
      const results = names.map((name) => functions[renamed.includes(name) ? `${name}$` : name]());
      assert.deepEqual(results.map(Number), [...names.keys()]);
      assert.throws(() => functions.TypeError(1), TypeError);
    }
    assert.deepEqual(module.default.run(), { stdout: '', exitCode: 0 });
  });
}

test('wrong options are refused by name', async () => {
  const { default: program } = await load('bkit');
  assert.throws(() => program.run('5'), typeError('run: takes an object { stdin, read, write }, not "5"'));
  assert.throws(() => program.run({ stdin: 5 }), typeError('run: `stdin` must be a string, not 5'));
  assert.throws(() => program.run({ timeout: 5 }), typeError(/^run: there is no option `timeout`/));
  assert.throws(() => program.instantiate({ write: [] }), typeError(/`write` must be a function/));
  await assert.rejects(compiled('bkit', { format: 'umd' }), typeError(/format must be one of script, esm, cjs/));
  await assert.rejects(compiled('bkit', { declarations: true }), typeError('declarations need the format esm or cjs'));
  await assert.rejects(compiled('bkit', { sourceMap: 'inline' }), typeError(/sourceMap must be true or false/));
});
