// Paths that go through symbolic links. Node's `join`, `resolve` and `realpathSync` take `link/..` for `.`, and the
// system does not, so paths are put together here as plain text.
import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, sep } from 'node:path';

/** The path of another file in the same folder. */
export function sibling(path: string, name: string): string {
  return `${dirname(path)}${sep}${name}`;
}

/** The file that writing to a path reaches, which need not exist yet. The links must not form a loop. */
export function endOfLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const link = readlinkSync(path);
  return endOfLinks(isAbsolute(link) ? link : sibling(path, link));
}

/** The way from one file's folder to another file, with `/` between its parts, between where they really are. */
export function wayBetween(from: string, to: string): string {
  return relative(realFolder(from), `${realFolder(to)}${sep}${basename(to)}`).replaceAll(sep, '/');
}

function realFolder(path: string): string {
  try {
    return realpathSync.native(dirname(path));
  } catch {
    // Whatever is wrong is told when the file is written.
    return dirname(path);
  }
}
