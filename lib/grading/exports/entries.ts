// The files of a folder or an archive, as one kind of list. Nothing here writes under a name that an archive gives.
import { isUtf8 } from 'node:buffer';
import { createReadStream, createWriteStream, lstatSync, mkdtempSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { Parser, type ReadEntry } from 'tar';
import yauzl from 'yauzl';
import { statsOf } from '../../files/walk.js';

export interface Entry {
  /** Its parts may be `..`. */
  readonly path: readonly string[];
  readonly kind: 'file' | 'folder' | 'link';
  readonly size: number;
  readonly isExecutable?: boolean;
  /** In milliseconds. `make` goes by it. */
  readonly modified?: number | undefined;
  /** A file's bytes. */
  open(): Promise<Readable>;
  /** Where a link points. */
  target(): Promise<string>;
}

export interface Listing {
  readonly entries: readonly Entry[];
  /** Must come before `open`, for the entries that will be opened. */
  prepare(wanted: readonly Entry[]): Promise<void>;
  close(): void;
}

export class TooLarge extends Error {}

export const ARCHIVE = /\.(?:zip|tar|tgz|tar\.gz)$/i;
const LONGEST_LINK = 4096;

const partsOf = (name: string) => name.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
const isJunk = ({ path }: Entry) =>
  path.length === 0 || path.some((part) => /^(?:__MACOSX|\._.*|\.DS_Store|Thumbs\.db|desktop\.ini|\.git)$/s.test(part));

/** Follows a link only at the top, where it is the teacher's own. What cannot be read fails when it is opened. */
export function listFolder(top: string): Listing {
  const entries: Entry[] = [];
  function add(path: string[]): void {
    const place = join(top, ...path);
    const readers = { open: async () => createReadStream(place), target: async () => readlinkSync(place) };
    try {
      const stats = (path.length === 1 && statsOf(place)?.isDirectory() && statsOf(place)) || lstatSync(place);
      const kind = stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : stats.isSymbolicLink() && 'link';
      if (!kind) return;
      const size = kind === 'file' ? stats.size : 0;
      const entry = {
        path,
        kind,
        size,
        isExecutable: (stats.mode & 0o100) !== 0,
        modified: stats.mtimeMs,
        ...readers,
      } as const;
      if (isJunk(entry)) return;
      const names = kind === 'folder' ? readdirSync(place) : [];
      entries.push(entry);
      for (const name of names) add([...path, name]);
    } catch (error) {
      entries.push({ path: [...path, '?'], kind: 'file', size: 0, ...readers, open: () => Promise.reject(error) });
    }
  }
  for (const name of readdirSync(top)) add([name]);
  return { entries, prepare: async () => {}, close() {} };
}

/** Throws `TooLarge` as soon as the list passes `most`. A tar's files are kept in `scratch` until they are opened. */
export async function listArchive(
  path: string,
  scratch: string,
  most = { bytes: Infinity, files: Infinity },
): Promise<Listing> {
  const entries: Entry[] = [];
  let [bytes, files] = [0, 0];
  function add(entry: Entry): void {
    bytes += entry.size;
    if (bytes > most.bytes || ++files > most.files) throw new TooLarge();
    if (!isJunk(entry)) entries.push(entry);
  }
  // By its first bytes, since a student may rename one kind to the other.
  const isZip = (await text(createReadStream(path, { end: 1 }))) === 'PK';
  return { entries, ...(await (isZip ? listZip(path, add) : listTar(path, scratch, add))) };
}

type Access = Omit<Listing, 'entries'>;

async function listZip(path: string, add: (entry: Entry) => void): Promise<Access> {
  // With its own decoding, yauzl gives up the whole archive for one bad name. It holds each file to its stated size.
  const zip = await yauzl.openPromise(path, { lazyEntries: true, autoClose: false, decodeStrings: false });
  function entryOf(found: yauzl.Entry): Entry {
    const { generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields, uncompressedSize: size } = found;
    // `zip` writes UTF-8 without the flag that says so.
    const name = yauzl.getFileNameLowLevel(isUtf8(raw) ? flags | 0x800 : flags, raw, extraFields, false);
    const mode = found.externalFileAttributes >>> 16;
    const isLink = (mode & 0o170000) === 0o120000 && size < LONGEST_LINK;
    const open = async () => {
      if (found.isEncrypted()) throw new Error('it needs a password');
      return zip.openReadStreamPromise(found);
    };
    return {
      path: partsOf(name),
      kind: name.endsWith('/') ? 'folder' : isLink ? 'link' : 'file',
      size,
      isExecutable: (mode & 0o100) !== 0,
      modified: found.getLastModDate().getTime(),
      open,
      target: async () => text(await open()),
    };
  }
  try {
    await new Promise((resolve, reject) => {
      zip.on('end', resolve).on('error', reject);
      zip.on('entry', (found: yauzl.Entry) => {
        try {
          add(entryOf(found));
          zip.readEntry();
        } catch (error) {
          reject(error);
        }
      });
      zip.readEntry();
    });
  } catch (error) {
    zip.close();
    throw error;
  }
  return { prepare: async () => {}, close: () => zip.close() };
}

const TAR_KINDS: Readonly<Record<string, Entry['kind']>> = {
  File: 'file',
  OldFile: 'file',
  ContiguousFile: 'file',
  Directory: 'folder',
  SymbolicLink: 'link',
  Link: 'file',
};

/** A tar can only be read from its start, so it is read once for the list and once for the files that are wanted. */
async function listTar(path: string, scratch: string, add: (entry: Entry) => void): Promise<Access> {
  const spool = mkdtempSync(join(scratch, 'tar-'));
  /** Each file's place in the archive, which is also its name in the spool. It is found again by its `open`. */
  const places = new Map<Entry['open'], number>();
  const earlier = new Map<string, Entry>();
  await scanTar(path, (found, n) => {
    const kind = TAR_KINDS[found.type];
    const parts = partsOf(found.path);
    // A hard link is a second copy of a file in the archive.
    const same = found.type === 'Link' ? earlier.get(partsOf(found.linkpath ?? '').join('/')) : undefined;
    const { size, mode = 0, mtime, linkpath = '' } = found;
    found.resume();
    if (same) return add({ ...same, path: parts });
    if (!kind || found.type === 'Link') return;
    const open = async () => createReadStream(join(spool, String(n)));
    const entry = {
      path: parts,
      kind,
      size,
      isExecutable: (mode & 0o100) !== 0,
      modified: mtime?.getTime(),
      open,
      target: async () => linkpath,
    };
    if (kind === 'file') places.set(open, n);
    earlier.set(parts.join('/'), entry);
    add(entry);
  });
  async function prepare(wanted: readonly Entry[]): Promise<void> {
    const numbers = new Set(wanted.map(({ open }) => places.get(open)));
    const writes: Promise<unknown>[] = [];
    await scanTar(path, (found, n) => {
      if (!numbers.has(n)) found.resume();
      // A file that could not be kept fails when it is opened.
      else writes.push(pipeline(found, createWriteStream(join(spool, String(n)))).catch(() => found.resume()));
    });
    await Promise.all(writes);
  }
  return { prepare, close() {} };
}

function scanTar(path: string, visit: (entry: ReadEntry, place: number) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const bytes = createReadStream(path);
    const fail = (error: unknown) => {
      bytes.destroy();
      reject(error);
    };
    let place = 0;
    // Sizes are limited for each student, so that one who packs very well does not cost the others theirs.
    const parser = new Parser({ strict: true, maxDecompressionRatio: Infinity });
    parser.on('entry', (entry: ReadEntry) => {
      try {
        visit(entry, place++);
      } catch (error) {
        fail(error);
      }
    });
    parser.on('error', fail).on('end', resolve);
    bytes.on('error', fail).pipe(parser);
  });
}
