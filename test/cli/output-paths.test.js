// Where `-o` writes, and how a source map finds its way back, when a path goes through links.
import assert from 'node:assert/strict';
import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { sourceOf } from '../support/modules.js';
import { BIN, command, node, scratch } from '../support/process.js';

function workspace(t) {
  const files = { 'src/tools.bkit': sourceOf('bkit'), 'far/away/out/keep': '', 'out.cjs': 'kept' };
  const cwd = realpathSync(scratch(t, files));
  symlinkSync(join(cwd, 'far/away/out'), join(cwd, 'linked'), 'junction');
  symlinkSync(join(cwd, 'src'), join(cwd, 'far/away/out/src'), 'junction');
  symlinkSync('far/away/out/real.cjs', join(cwd, 'link.cjs'));
  return cwd;
}

for (const [how, source, output, written] of [
  ['a linked folder', 'src/tools.bkit', 'linked/a.cjs', 'far/away/out/a.cjs'],
  ['`..` after a linked folder', 'src/tools.bkit', 'linked/../out.cjs', 'far/away/out.cjs'],
  ['a link to a file', 'src/tools.bkit', 'link.cjs', 'far/away/out/real.cjs'],
  ['links on both sides', 'linked/src/../src/tools.bkit', 'linked/a.cjs', 'far/away/out/a.cjs'],
]) {
  test(`through ${how}, a stack trace names the source`, (t) => {
    const cwd = workspace(t);
    for (const _ of ['new', 'replaced']) {
      assert.equal(command([source, '--format', 'cjs', '--source-map', '-o', output], { cwd }).stderr, '');
    }
    const failing = `require('./${written}').pick([[1, 2, 3], [4, 5, 6]], 3)`;
    const { stderr } = node(['--enable-source-maps', '--eval', failing], { cwd });
    assert.ok(stderr.includes(`(${join(cwd, 'src/tools.bkit')}:16:24)`), stderr);
    assert.equal(readFileSync(join(cwd, 'out.cjs'), 'utf8'), 'kept');
  });
}

test('a map for a folder that is missing is a failure to write', (t) => {
  const cwd = workspace(t);
  const { status, stderr } = command(['src/tools.bkit', '--format=cjs', '--source-map', '-o', 'absent/a.js'], { cwd });
  assert.deepEqual([status, stderr], [2, 'transpile: cannot write absent/a.js: no such file or folder\n']);
  assert.ok(!existsSync(join(cwd, 'absent')));
});

test('/dev/stdout may be a file that has lost its name', { skip: process.platform !== 'linux' }, (t) => {
  const cwd = workspace(t);
  const file = openSync(join(cwd, 'out.cjs'), 'w+');
  t.after(() => closeSync(file));
  rmSync(join(cwd, 'out.cjs'));
  assert.equal(
    command(['src/tools.bkit', '--format=cjs', '-o', '/dev/stdout'], { cwd, stdio: ['ignore', file, 'pipe'] }).stderr,
    '',
  );
  assert.match(readFileSync(file, 'utf8'), /function fact/);
});

test('files whose numbers differ only past 53 bits, as they may on Windows, are different files', (t) => {
  const cwd = workspace(t);
  const largeNumbers = `const fs = require('node:fs');
    const { statSync } = fs;
    fs.statSync = (path, options) => {
      const stats = statSync(path, options);
      const number = 2n ** 60n + (String(path).endsWith('.bkit') ? 1n : 2n);
      return stats && Object.assign(stats, { ino: options?.bigint ? number : Number(number) });
    };`;
  writeFileSync(join(cwd, 'numbers.cjs'), largeNumbers);
  const write = (output) =>
    node(['--require', './numbers.cjs', BIN, 'src/tools.bkit', '--format=cjs', '-o', output], { cwd }).stderr;
  assert.equal(write('out.cjs'), '');
  assert.match(write('src/tools.bkit'), /it is the source file/);
});
