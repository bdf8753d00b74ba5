// Writes one submission into a folder of its own, with the archives inside it unpacked beside themselves.
// No link exists while files are written, so nothing can be written through one.
import { createHash } from 'node:crypto';
import { createWriteStream, mkdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { grouped } from '../../source/wording.js';
import type { Verdict } from '../../testing/test-case.js';
import { ARCHIVE, type Entry, listArchive, TooLarge } from './entries.js';

const MOST_FILES = 20_000;
/** Archives in archives. */
const MOST_DEPTH = 5;

export interface Unpacked {
  readonly folder: string;
  /** Paths from the folder, with `/` between their parts. No link is on the way to any. */
  readonly files: ReadonlySet<string>;
  /** Where each link is to point. `makeLinks` makes them. */
  readonly links: ReadonlyMap<string, string>;
  readonly notes: string[];
  /** The same for the same names and contents. */
  readonly digest: string;
  /** Why there is nothing to run. */
  readonly verdict?: Verdict | undefined;
}

const bytesOf = (entries: readonly Entry[]) => entries.reduce((sum, { size }) => sum + size, 0);
export const fits = (entries: readonly Entry[], bytes: number, files = MOST_FILES): boolean =>
  bytesOf(entries) <= bytes && entries.length <= files;

export async function unpack(
  all: readonly Entry[],
  folder: string,
  scratch: string,
  mostBytes: number,
): Promise<Unpacked> {
  const [files, links, notes] = [new Set<string>(), new Map<string, string>(), new Set<string>()];
  const hash = createHash('sha256');
  const left = { bytes: mostBytes, files: MOST_FILES };
  let damage: string | undefined;

  async function put(entry: Entry, name: string): Promise<void> {
    const path = join(folder, name);
    hash.update(`\0${entry.kind} ${name} ${entry.size} ${entry.isExecutable}\0`);
    mkdirSync(entry.kind === 'folder' ? path : dirname(path), { recursive: true });
    if (entry.kind === 'link') links.set(name, await entry.target());
    if (entry.kind !== 'file') return;
    const bytes = await entry.open();
    const copy = pipeline(bytes, createWriteStream(path, { mode: entry.isExecutable ? 0o755 : 0o644 }));
    bytes.on('data', (chunk) => hash.update(chunk));
    await copy.catch((error) => {
      rmSync(path, { force: true });
      throw error;
    });
    if (entry.modified) utimesSync(path, entry.modified / 1000, Math.min(entry.modified, Date.now()) / 1000);
    files.add(name);
  }

  function damaged(name: string, error: unknown): void {
    if (error instanceof TooLarge || !(error instanceof Error)) throw error;
    const reason = 'syscall' in error && 'code' in error ? String(error.code) : error.message;
    damage ??= `${name} could not be unpacked: ${reason}`;
    notes.add(`${name} could not be unpacked: ${reason}.`);
  }

  async function putAll(entries: readonly Entry[], into: readonly string[], depth: number): Promise<void> {
    if (!fits(entries, left.bytes, left.files)) throw new TooLarge();
    left.bytes -= bytesOf(entries);
    left.files -= entries.length;
    const archives: string[] = [];
    for (const entry of entries) {
      const name = [...into, ...entry.path].join('/');
      if (entry.path.some((part) => part === '..' || (process.platform === 'win32' && part.includes(':')))) {
        notes.add(`${name} was left out, as it points outside the submission.`);
      } else if (files.has(name)) {
        notes.add(`There is more than one ${name}. A loose file comes before an archive's, and v2.zip before v1.zip.`);
      } else {
        await put(entry, name).catch((error) => damaged(name, error));
        if (files.has(name) && ARCHIVE.test(name)) archives.push(name);
        if (/\.(?:rar|7z)$/i.test(name)) damaged(name, new Error('only zip and tar are read'));
      }
    }
    for (const name of archives.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))) {
      await putArchive(name, depth + 1).catch((error) => damaged(name, error));
    }
  }

  async function putArchive(name: string, depth: number): Promise<void> {
    if (depth > MOST_DEPTH) throw new Error(`it lies inside ${MOST_DEPTH} other archives`);
    const listing = await listArchive(join(folder, name), scratch, left);
    try {
      await listing.prepare(listing.entries);
      await putAll(listing.entries, name.split('/').slice(0, -1), depth);
    } finally {
      listing.close();
    }
  }

  let verdict: Verdict | undefined;
  try {
    mkdirSync(folder);
    await putAll(all, [], 0);
    if ([...files].every((name) => ARCHIVE.test(name) || /\.(?:rar|7z)$/i.test(name))) {
      verdict = damage ? { kind: 'unreadable', message: damage } : { kind: 'empty', message: 'no file was handed in' };
    }
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    const limit = `${mostBytes / 2 ** 20} MiB or ${grouped(MOST_FILES)} files`;
    verdict = { kind: 'too-large', message: `unpacks to more than ${limit}` };
  }
  const digest = hash.update(JSON.stringify([[...links], verdict])).digest('hex');
  return { folder, files, links, notes: [...notes].slice(0, 20), digest, verdict };
}

/** The last step before a submission runs. From here on, no path in its folder may be followed outside a sandbox. */
export function makeLinks({ folder, links }: Unpacked): void {
  for (const [name, target] of links) {
    try {
      symlinkSync(target, join(folder, name));
    } catch {
      // A file or a folder has its name, and stays. Every link's own folder was made before the first link.
    }
  }
}
