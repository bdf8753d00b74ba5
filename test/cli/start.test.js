// The launcher and its bundles.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { transpile } from 'lectern-js';
import { ROOT } from '../support/fixtures.js';
import { BIN, node, scratch } from '../support/process.js';

const HELLO = { 'hello.bluejay': 'print_int(42);' };
const RAN = { status: 0, stdout: '42', stderr: '' };

/** A copy of the command that a test may spoil. */
function copy(t) {
  const cwd = realpathSync(scratch(t, HELLO));
  const paths = ['main', 'run'].map((name) => `dist/cli/${name}.js`);
  for (const path of ['bin', ...paths]) cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  return { cwd, transpile: (...args) => node(['bin/transpile.cjs', ...args], { cwd }) };
}

test('an edit of a bundle counts, even if its length stays', (t) => {
  const { cwd, transpile } = copy(t);
  const bundle = join(cwd, 'dist/cli/main.js');
  assert.match(transpile().stderr, /no file is named/);
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replace('no file is named', 'NO FILE IS NAMED'));
  assert.match(transpile().stderr, /NO FILE IS NAMED/);
});

test('a command needs no other command’s bundle', (t) => {
  const { cwd, transpile } = copy(t);
  assert.deepEqual(transpile('run', 'hello.bluejay'), RAN);
  assert.match(transpile('run', 'absent.bluejay').stderr, /^transpile: cannot read absent\.bluejay/);
  rmSync(join(cwd, 'dist/cli/run.js'));
  assert.equal(transpile('hello.bluejay').status, 0);
});

test('without dist/, or a part of it, the command says how to build', (t) => {
  const { cwd, transpile } = copy(t);
  for (const path of ['dist/cli/run.js', 'dist']) {
    rmSync(join(cwd, path), { recursive: true });
    const { status, stderr } = transpile('run', 'hello.bluejay');
    assert.equal(status, 2);
    assert.match(stderr, /^transpile: Lectern is not built: .*\n hint: run .*`npm run build` in .*\n$/);
  }
});

test('under Node’s permission model', async (t) => {
  const { cwd } = copy(t);
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const permitted = (allowed, ...args) =>
    node([flag, '--no-warnings', ...allowed, 'bin/transpile.cjs', ...args], { cwd });
  const reading = `--allow-fs-read=${cwd}`;

  await t.test('it compiles and runs with leave to read only itself and the program', () => {
    assert.deepEqual(permitted([reading], 'run', 'hello.bluejay'), RAN);
  });

  await t.test('it runs a recursive program, though it may start no thread', () => {
    const count = 'fun count int (n int)\n  if (n == 0) return 0;\n  return 1 + count(n - 1);\nprint_int(count(42));';
    writeFileSync(join(cwd, 'count.bluejay'), count);
    assert.deepEqual(permitted([reading], 'run', 'count.bluejay'), RAN);
  });

  await t.test('it does not take a refusal for a fault of its own', () => {
    symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
    const { status, stderr } = permitted(['--allow-fs-read=*'], 'hello.bluejay', '--minify');
    assert.equal(status, 2);
    assert.match(stderr, /^transpile: Node's permission model forbids .*\n$/);
  });

  await t.test('it writes only with leave, and says what it lacks', () => {
    const args = ['hello.bluejay', '--source-map', '-o', 'out.js'];
    const refused = permitted([reading], ...args);
    assert.equal(refused.status, 2);
    assert.match(refused.stderr, /^transpile: cannot write out\.js: .*\n$/);
    for (const _ of ['new', 'replaced']) {
      assert.deepEqual(permitted([reading, `--allow-fs-write=${cwd}`], ...args), { status: 0, stdout: '', stderr: '' });
    }
    assert.deepEqual(node(['out.js'], { cwd }), RAN);
  });
});

test('a source that is long enough for the engine to be tuned compiles to the same code, in silence', async (t) => {
  const source = 'print_int(1 + 2);\n'.repeat(500);
  const { code } = await transpile(source, { language: 'bluejay', filename: 'long.bluejay' });
  const cwd = scratch(t, { 'long.bluejay': source });
  // A use that adds to the cache is not tuned.
  const env = { ...process.env, LECTERN_CACHE: '' };
  assert.deepEqual(node([BIN, 'long.bluejay'], { cwd, env }), { status: 0, stdout: code, stderr: '' });
});
