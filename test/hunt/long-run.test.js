import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const COMMAND = [fileURLToPath(new URL('long-run.js', import.meta.url)), '--jobs', '1', '--seed', '1'];

test('a long run makes only the searches that are named', () => {
  const flags = ['--variants', '5', '--language', 'gojolink'];
  const { stdout, status } = spawnSync(process.execPath, [...COMMAND, ...flags], { encoding: 'utf8' });
  assert.match(stdout, /^gojolink: 5 variants, 0 faults .*\n\d+ s: 5 of 5 variants, 0 faults\n$/m);
  assert.equal(status, 0);
});

test('a long run that is stopped gives its totals', { skip: process.platform === 'win32' }, async () => {
  const child = spawn(process.execPath, COMMAND);
  let stdout = '';
  child.stdout.on('data', (part) => {
    if (stdout === '') child.kill('SIGTERM');
    stdout += part;
  });
  const [status] = await once(child, 'close');
  assert.match(stdout, /stopped by SIGTERM.* of 200000 programs, \d+ of 200\d\d variants, \d+ of 200000 mutations/s);
  assert.equal(status, 143);
});
