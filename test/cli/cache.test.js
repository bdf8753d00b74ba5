// The bytecode that the command keeps, and may load only if nothing about it has changed.
import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { BIN, node, scratch } from '../support/process.js';

const onPosix = { skip: process.platform === 'win32' };
const asRoot = { skip: process.geteuid?.() !== 0 };

/** Says on standard error what became of the main bundle's bytecode. */
const SPY = `const vm = require('node:vm');
if (process.env.POSE_AS) Object.defineProperty(process, 'version', { value: process.env.POSE_AS });
vm.Script = class extends vm.Script {
  constructor(text, options) {
    super(text, options);
    if (!options?.filename?.endsWith('main.js')) return;
    require('node:fs').writeSync(2, !options.cachedData ? 'parsed' : this.cachedDataRejected ? 'rejected' : 'cached');
  }
};`;

function setUp(t, source = 'print_int(42);') {
  const cwd = scratch(t, { 'spy.cjs': SPY, 'p.bluejay': source });
  const cache = join(cwd, 'cache');
  const start = (variables) => {
    const env = { ...process.env, LECTERN_CACHE: cache, ...variables };
    const { status, stdout, stderr } = node(['--require', './spy.cjs', BIN, 'p.bluejay'], { cwd, env });
    assert.deepEqual([status, stdout.includes('42')], [0, true]);
    return stderr;
  };
  const files = () => fs.readdirSync(cache).map((name) => join(cache, name));
  return { cwd, cache, start, files };
}

test('the first use leaves bytecode for the next, and later ones write nothing', (t) => {
  // It is long enough for the engine to be tuned, which would spoil the bytecode.
  const { start, files } = setUp(t, 'print_int(42);\n'.repeat(500));
  assert.deepEqual([start(), start()], ['parsed', 'cached']);
  const written = () => files().map((file) => fs.statSync(file).mtimeMs);
  const before = written();
  assert.deepEqual([start(), written(), before.length], ['cached', before, 1]);
  fs.utimesSync(files()[0], 0, 0);
  assert.deepEqual([start(), written()[0] > 0, start()], ['cached', true, 'cached']);
});

test('each Node, and each set of its flags, has bytecode of its own', (t) => {
  const { start, files } = setUp(t);
  const settings = [{}, { POSE_AS: 'v20.0.0' }, { NODE_OPTIONS: '--max-old-space-size=777' }];
  assert.deepEqual(settings.map(start), ['parsed', 'parsed', 'parsed']);
  assert.deepEqual(settings.map(start), ['cached', 'cached', 'cached']);
  const [first, ...others] = files();
  for (const other of others) fs.copyFileSync(first, other);
  assert.deepEqual(settings.map(start).sort(), ['cached', 'parsed', 'parsed']);
});

test('damaged bytecode is passed over, and replaced', (t) => {
  const { start, files } = setUp(t);
  start();
  const whole = fs.readFileSync(files()[0]);
  const damaged = [Buffer.from(whole).fill(0xff, 5000, 9000), whole.subarray(0, whole.length / 2), ''];
  for (const bytes of damaged) {
    fs.writeFileSync(files()[0], bytes);
    assert.equal(start(), 'parsed');
  }
  assert.equal(start(), 'cached');
});

test('the cache is private, and a file that others may write, a link or a pipe is not used', onPosix, (t) => {
  const { cwd, cache, start, files } = setUp(t);
  start();
  const [file] = files();
  assert.deepEqual([fs.statSync(cache).mode & 0o777, fs.statSync(file).mode & 0o777], [0o700, 0o600]);
  fs.chmodSync(file, 0o666);
  assert.equal(start(), 'parsed');
  fs.renameSync(file, join(cwd, 'elsewhere'));
  fs.symlinkSync(join(cwd, 'elsewhere'), file);
  assert.equal(start(), 'parsed');
  fs.rmSync(file);
  execFileSync('mkfifo', [file]);
  assert.deepEqual([start(), start()], ['parsed', 'cached']);
});

test('root neither uses another user’s file nor writes in their folder', asRoot, (t) => {
  const { cache, start, files } = setUp(t);
  start();
  for (const path of [cache, ...files()]) fs.chownSync(path, 12345, 12345);
  assert.deepEqual([start(), start()], ['parsed', 'parsed']);
  start({ LECTERN_CACHE: join(cache, 'inner') });
  assert.equal(files().length, 1);
});

test('it is in the user’s folder for caches, and the command works where there is none', onPosix, (t) => {
  const { cwd, start } = setUp(t);
  const unset = { LECTERN_CACHE: undefined, XDG_CACHE_HOME: undefined, HOME: undefined };
  const before = fs.readdirSync(cwd);
  for (const variables of [{}, { HOME: join(cwd, 'p.bluejay') }, { HOME: cwd, LECTERN_CACHE: '' }, { HOME: '.' }]) {
    assert.equal(start({ ...unset, ...variables }), 'parsed');
  }
  assert.deepEqual(fs.readdirSync(cwd), before);
  start({ ...unset, XDG_CACHE_HOME: join(cwd, 'xdg') });
  start({ ...unset, HOME: cwd });
  for (const parent of ['xdg', process.platform === 'darwin' ? 'Library/Caches' : '.cache']) {
    assert.equal(fs.readdirSync(join(cwd, parent, 'lectern-js')).length, 1);
  }
});

test('the oldest files go when it is full, but none that is not its own', (t) => {
  const { cache, start } = setUp(t);
  const names = ['thesis.txt', 'main-1.bytecode.77', 'main-2.bytecode', 'main-3.bytecode'];
  fs.mkdirSync(cache);
  names.forEach((name, age) => {
    fs.writeFileSync(join(cache, name), '');
    fs.truncateSync(join(cache, name), 12 * 2 ** 20);
    fs.utimesSync(join(cache, name), age, age);
  });
  start();
  assert.deepEqual(
    names.map((name) => fs.existsSync(join(cache, name))),
    [true, false, true, true],
  );
});

test('first uses at the same time leave one whole file', async (t) => {
  const { cwd, cache, start, files } = setUp(t);
  const options = { cwd, env: { ...process.env, LECTERN_CACHE: cache } };
  const use = () => promisify(execFile)(process.execPath, ['--require', './spy.cjs', BIN, 'p.bluejay'], options);
  await Promise.all(Array.from({ length: 6 }, use));
  assert.deepEqual([files().length, start()], [1, 'cached']);
});
