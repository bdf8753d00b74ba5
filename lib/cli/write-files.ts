import {
  chmodSync,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CommandFailure, withFile } from './failure.js';

export interface OutputFile {
  path: string;
  text: string;
}

/**
 * Replaces each file atomically. All are written beside their targets before the first is renamed, so a failure to
 * write leaves every one as it was. `sourcePath` is never overwritten, under any of its names.
 */
export function writeFiles(files: readonly OutputFile[], sourcePath: string): void {
  const source = sourcePath === '-' ? fstatSync(0) : statSync(sourcePath, { throwIfNoEntry: false });
  const drafts: string[] = [];
  try {
    const commits = files.map((file) => withFile('write', file.path, () => prepare(file, source, drafts)));
    for (const commit of commits) commit();
  } finally {
    for (const draft of drafts) rmSync(draft, { force: true });
  }
}

/** Writes a draft of the file, and gives the step that puts it in place. */
function prepare({ path, text }: OutputFile, source: Stats | undefined, drafts: string[]): () => void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new CommandFailure(`cannot write ${path}: it is a folder`);
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return () => withFile('write', path, () => writeFileSync(path, text));
  if (existing && existing.ino === source?.ino && existing.dev === source.dev) {
    throw new CommandFailure(`cannot write ${path}: it is the source file`, 'name another file after -o');
  }
  const target = existing ? realpathSync(path) : endOfLinks(path);
  const draft = draftBeside(target, drafts.length);
  drafts.push(draft);
  writeFileSync(draft, text, { flag: 'wx' });
  if (existing) chmodSync(draft, existing.mode);
  return () => withFile('write', path, () => renameSync(draft, target));
}

export function draftBeside(target: string, number: number): string {
  return join(dirname(target), `.lectern-${process.pid}-${number}.tmp`);
}

/** Where a file that does not exist yet belongs. `statSync` has already refused a loop of links. */
function endOfLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  return endOfLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}
