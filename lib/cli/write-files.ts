import { type BigIntStats, chmodSync, fstatSync, renameSync, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { CommandFailure, withFile } from '../source/failure.js';
import { endOfLinks, sibling } from './links.js';

/** Windows numbers its files with all of 64 bits, so two may round to one double. */
const EXACTLY = { bigint: true, throwIfNoEntry: false } as const;

export interface OutputFile {
  path: string;
  text: string;
}

/**
 * Replaces each file atomically. All are written beside their targets before the first is renamed, so a failure to
 * write leaves every one as it was. `sourcePath` is never overwritten, under any of its names.
 */
export function writeFiles(files: readonly OutputFile[], sourcePath: string): void {
  const source = sourcePath === '-' ? fstatSync(0, EXACTLY) : statSync(sourcePath, EXACTLY);
  const drafts: string[] = [];
  try {
    const commits = files.map((file) => withFile('write', file.path, () => prepare(file, source, drafts)));
    for (const commit of commits) commit();
  } finally {
    drafts.forEach(discard);
  }
}

function discard(draft: string): void {
  try {
    unlinkSync(draft);
  } catch {
    // It has been renamed, or could not be written in the first place, which is the failure to tell of.
  }
}

/** Writes a draft of the file, and gives the step that puts it in place. */
function prepare({ path, text }: OutputFile, source: BigIntStats | undefined, drafts: string[]): () => void {
  const existing = statSync(path, EXACTLY);
  if (existing?.isDirectory()) throw new CommandFailure(`cannot write ${path}: it is a folder`);
  // A device, a pipe or an open file that has lost its name must be written to, not replaced.
  if (existing && (!existing.isFile() || existing.nlink === 0n))
    return () => withFile('write', path, () => writeFileSync(path, text));
  if (existing && existing.ino === source?.ino && existing.dev === source.dev) {
    throw new CommandFailure(`cannot write ${path}: it is the source file`, 'name another file after -o');
  }
  const target = endOfLinks(path);
  const draft = draftBeside(target, drafts.length);
  drafts.push(draft);
  writeFileSync(draft, text, { flag: 'wx' });
  if (existing) chmodSync(draft, Number(existing.mode));
  return () => withFile('write', path, () => renameSync(draft, target));
}

export function draftBeside(target: string, number: number): string {
  return sibling(target, `.lectern-${process.pid}-${number}.tmp`);
}
