// The temporary folder in which submissions are unpacked and run.
import { chmodSync, lstatSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { onExit } from 'signal-exit';
import { withFile } from '../source/failure.js';

export async function withScratch<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = withFile('write', tmpdir(), () => mkdtempSync(join(tmpdir(), 'lectern-')));
  // The commands must be ended first, or they could write there again.
  const forget = onExit(() => removeTree(folder), { alwaysLast: true });
  try {
    return await use(folder);
  } finally {
    forget();
    removeTree(folder);
  }
}

/** Also where a submission has taken its own rights away. None of its processes may be running. */
export function removeTree(path: string | Buffer): void {
  const remove = () => rmSync(path, { recursive: true, force: true });
  try {
    remove();
  } catch {
    try {
      unlock(Buffer.from(path));
      remove();
    } catch {
      // The rest is left to the system's own cleaning.
    }
  }
}

function unlock(path: Buffer): void {
  if (!lstatSync(path).isDirectory()) return;
  chmodSync(path, 0o700);
  for (const name of readdirSync(path, 'buffer')) unlock(Buffer.concat([path, Buffer.from(sep), name]));
}
