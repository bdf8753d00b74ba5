// Searching folders.
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { CommandFailure, withFile } from '../source/failure.js';

export interface Visitor {
  /** Takes what is no folder, even if it is missing. `isNamed` tells a path that was given from one that was found. */
  file(path: string, isNamed: boolean): void;
  /** Whether to search a folder. All are, without it. */
  enters?(folder: string): boolean;
  /** Takes a failure to read a folder, or one of the visitor's own, and the search goes on. Without it, they throw. */
  failed?(failure: CommandFailure): void;
  /** Finds only ordinary files and folders. A command that writes needs this, as a link may lead anywhere. */
  skipsLinks?: boolean;
}

/** Visits the paths, and all in their folders but what is hidden or installed. No folder is searched twice. */
export function walk(paths: readonly string[], visitor: Visitor): void {
  const searched = new Set<string>();
  function search(folder: string): void {
    const real = withFile('read', folder, () => realpathSync.native(folder));
    if (searched.has(real)) return;
    searched.add(real);
    if (visitor.enters?.(folder) === false) return;
    for (const entry of entriesOf(folder)) {
      if (entry.name === 'node_modules' || (visitor.skipsLinks && !entry.isFile() && !entry.isDirectory())) continue;
      visit(join(folder, entry.name), entry);
    }
  }
  function visit(path: string, entry?: Dirent): void {
    try {
      if (path !== '-' && !entry?.isFile() && statsOf(path)?.isDirectory()) search(path);
      else visitor.file(path, entry === undefined);
    } catch (error) {
      if (!(error instanceof CommandFailure && visitor.failed)) throw error;
      visitor.failed(error);
    }
  }
  for (const path of new Set(paths)) visit(path);
}

/** All but the hidden ones, with `pass2` before `pass10`, and in the same order on every machine. */
export function entriesOf(folder: string): Dirent[] {
  return withFile('read', folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.'))
    .map((entry) => ({ entry, key: `${entry.name.replace(/\d+/g, (n) => n.padStart(20, '0'))}\0${entry.name}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ entry }) => entry);
}

/** Gives nothing for a path that cannot be reached. Whoever reads it says why. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
