// Adding files to a folder without touching what is there.
import { lstatSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommandFailure, withFile } from '../source/failure.js';
import type { NamedText } from '../testing/generate/files.js';

/** Whether the file has to be written, as it is not there already with this very text. */
function isMissing(path: string, text: string): boolean {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found) return true;
  if (found.isFile() && found.size === Buffer.byteLength(text) && readFileSync(path, 'utf8') === text) return false;
  throw new CommandFailure(`${path} exists already, so nothing was written`, 'name a new or empty folder after -o');
}

/** Writes all of the files or none, and makes the folder if need be. */
export function addFiles(folder: string, files: readonly NamedText[]): void {
  withFile('write', folder, () => {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new CommandFailure(`cannot write to ${folder}: it is not a folder`);
    }
    mkdirSync(folder, { recursive: true });
  });
  const missing = files
    .map(({ name, text }) => ({ path: join(folder, name), text }))
    .filter(({ path, text }) => withFile('write', path, () => isMissing(path, text)));
  const written: string[] = [];
  try {
    for (const { path, text } of missing) {
      withFile('write', path, () => writeFileSync(path, '', { flag: 'wx' }));
      written.push(path);
      withFile('write', path, () => writeFileSync(path, text));
    }
  } catch (error) {
    for (const path of written) rmSync(path, { force: true });
    throw error;
  }
}
