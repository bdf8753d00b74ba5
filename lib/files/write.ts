// Writing the user's files, so that none is left half written and none is lost.
import * as fs from 'node:fs';
import { CommandFailure, withFile } from '../source/failure.js';
import { endOfLinks, sibling } from './links.js';

/** Windows numbers its files with all of 64 bits, so two may round to one double. */
const EXACTLY = { bigint: true, throwIfNoEntry: false } as const;

export interface OutputFile {
  path: string;
  content: string | Uint8Array;
  /**
   * What may be there now, if not just anything. Bytes are what a source held when it was read: it may be its author's
   * only copy, so it must still hold them, and it keeps its hard links and its owner.
   */
  replaces?: 'nothing' | Uint8Array;
}

/**
 * Writes a draft of every file before it puts the first in place, so a failure to write leaves them all as they were.
 * A file keeps its symbolic links and its permissions. `sourcePath` is never overwritten, under any of its names.
 */
export function writeFiles(files: readonly OutputFile[], sourcePath?: string): void {
  const source = sourcePath === '-' ? fs.fstatSync(0, EXACTLY) : sourcePath && fs.statSync(sourcePath, EXACTLY);
  const drafts = new Set<string>();
  try {
    const prepare = (file: OutputFile) =>
      file.replaces === 'nothing' ? prepareNew(file, drafts) : prepareReplacement(file, source || undefined, drafts);
    const commits = files.map((file) => ({ ...file, commit: withFile('write', file.path, () => prepare(file)) }));
    for (const { path, commit } of commits) withFile('write', path, commit);
  } finally {
    for (const draft of drafts) fs.unlinkSync(draft);
  }
}

function refusal(path: string, reason: string, hint?: string): CommandFailure {
  return new CommandFailure(`cannot write ${path}: ${reason}`, hint);
}

export function holds(path: string, content: string | Uint8Array): boolean {
  const [found, bytes] = [fs.statSync(path, { throwIfNoEntry: false }), Buffer.from(content)];
  return found?.isFile() === true && found.size === bytes.length && fs.readFileSync(path).equals(bytes);
}

function writeDraft(draft: string, { content, replaces }: OutputFile, drafts: Set<string>, mode?: number): void {
  const descriptor = fs.openSync(draft, 'wx', mode);
  drafts.add(draft);
  try {
    fs.writeFileSync(descriptor, content);
    if (replaces instanceof Uint8Array) fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A new file is its own draft, and putting it in place means keeping it. */
function prepareNew(file: OutputFile, drafts: Set<string>): () => void {
  const { path, content } = file;
  if (!fs.lstatSync(path, EXACTLY)) writeDraft(path, file, drafts);
  else if (!holds(path, content)) {
    throw new CommandFailure(`${path} exists already, so nothing was written`, 'name a new or empty folder after -o');
  }
  return () => drafts.delete(path);
}

/** Writes a draft beside the file, and gives the step that puts it in place. */
function prepareReplacement(file: OutputFile, source: fs.BigIntStats | undefined, drafts: Set<string>): () => void {
  const { path, content, replaces } = file;
  const original = replaces instanceof Uint8Array ? replaces : undefined;
  const existing = fs.statSync(path, EXACTLY);
  if (existing?.isDirectory()) throw refusal(path, 'it is a folder');
  // A device, a pipe or an open file that has lost its name must be written to, not replaced.
  if (existing && (!existing.isFile() || existing.nlink === 0n)) {
    if (original) throw refusal(path, 'it is not an ordinary file', 'name `-` to format standard input');
    return () => fs.writeFileSync(path, content);
  }
  if (existing && existing.ino === source?.ino && existing.dev === source.dev) {
    throw refusal(path, 'it is the source file', 'name another file after -o');
  }
  if (existing && original) {
    // Renaming would not ask for leave to write to the file.
    if ((existing.mode & 0o222n) === 0n) throw refusal(path, 'it is read-only');
    fs.accessSync(path, fs.constants.W_OK);
  }
  const target = endOfLinks(path);
  const draft = sibling(target, `.lectern-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  writeDraft(draft, file, drafts, existing && 0o600);
  const inPlace = original && existing && !(existing.nlink === 1n && takesOwner(draft, existing));
  if (existing) fs.chmodSync(draft, Number(existing.mode));
  return () => {
    if (original && !holds(target, original)) throw refusal(path, 'it was changed meanwhile');
    if (inPlace) return overwrite(target, original, content);
    fs.renameSync(draft, target);
    drafts.delete(draft);
  };
}

function takesOwner(draft: string, { uid, gid }: fs.BigIntStats): boolean {
  try {
    fs.chownSync(draft, Number(uid), Number(gid));
    return true;
  } catch {
    return false;
  }
}

/** For a file with several names or another owner. If the process is killed here, the draft is left as a copy. */
function overwrite(target: string, original: Uint8Array, changed: string | Uint8Array): void {
  const write = (content: string | Uint8Array) => {
    fs.writeFileSync(target, content, { flag: 'r+', flush: true });
    fs.truncateSync(target, Buffer.byteLength(content));
  };
  try {
    write(changed);
  } catch (error) {
    write(original);
    throw error;
  }
}
