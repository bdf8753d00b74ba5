import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from './fixtures.js';

export const BIN = join(ROOT, 'bin/transpile.cjs');

/** Runs Node to its end. */
export function node(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    timeout: 300_000,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Runs the `transpile` command to its end. */
export function command(args, options) {
  return node([BIN, ...args], options);
}

/** A folder with these files in it, which is removed after the test. */
export function scratch(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'lectern-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}
