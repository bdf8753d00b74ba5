// Replaces what a source file holds. Unlike compiled code, it may be its author's only copy.
import * as fs from 'node:fs';
import { CommandFailure, withFile } from '../source/failure.js';
import { endOfLinks } from './links.js';
import { draftBeside } from './write-files.js';

/**
 * Writes a draft beside the file and renames it, so the file is never half written. It keeps its links, its
 * permissions and its owner. `original` is what it held when it was read.
 */
export function rewriteFile(path: string, original: Uint8Array, bytes: Uint8Array): void {
  const refuse = (reason: string, hint?: string) => new CommandFailure(`cannot write ${path}: ${reason}`, hint);
  withFile('write', path, () => {
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw refuse('it is not an ordinary file', 'name `-` to format standard input');
    // Renaming would not ask for leave to write to the file.
    if ((stats.mode & 0o222) === 0) throw refuse('it is read-only');
    fs.accessSync(path, fs.constants.W_OK);
    const target = endOfLinks(path);
    const draft = draftBeside(target, 0);
    try {
      fs.writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
      const canReplace = stats.nlink === 1 && takesOwner(draft, stats);
      if (!fs.readFileSync(target).equals(original)) throw refuse('it was changed meanwhile');
      if (canReplace) {
        fs.chmodSync(draft, stats.mode);
        fs.renameSync(draft, target);
      } else overwrite(target, original, bytes);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

function takesOwner(draft: string, { uid, gid }: fs.Stats): boolean {
  try {
    fs.chownSync(draft, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** For a file with several names or another owner. If the process is killed here, the draft is left as a copy. */
function overwrite(target: string, original: Uint8Array, bytes: Uint8Array): void {
  const write = (content: Uint8Array) => {
    fs.writeFileSync(target, content, { flag: 'r+', flush: true });
    fs.truncateSync(target, content.length);
  };
  try {
    write(bytes);
  } catch (error) {
    write(original);
    throw error;
  }
}
