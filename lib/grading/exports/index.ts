// Opens a class's export, which is only ever read.
import { createWriteStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CommandFailure, withFile } from '../../source/failure.js';
import { ARCHIVE, type Entry, type Listing, listArchive, listFolder } from './entries.js';
import { isFromSystem, METADATA, rosterOf, type Submission, withoutWrapper } from './roster.js';
import { fits } from './unpack.js';

export interface Export {
  readonly submissions: readonly Submission[];
  /** The names of the files that are no student's. */
  readonly strays: readonly string[];
  close(): void;
}

/** `mostBytes` is for each submission. */
export async function openExport(path: string, scratch: string, mostBytes: number): Promise<Export> {
  const isFolder = withFile('read', path, () => statSync(path)).isDirectory();
  try {
    let listing = isFolder ? withFile('read', path, () => listFolder(path)) : await listArchive(path, scratch);
    listing = (await innerExport(listing, scratch, isFolder ? path : undefined, mostBytes)) ?? listing;
    const entries = withoutWrapper(listing.entries, !isFolder);
    const metadata = entries.filter((entry) => entry.path.join('/') === METADATA);
    if (metadata.length > 0) await listing.prepare(metadata);
    const { submissions, strays } = await rosterOf(entries);
    if (submissions.length === 0) {
      const hint = 'give an export from Moodle, Canvas or Gradescope, or a folder or an archive for each student';
      throw new CommandFailure(`there are no submissions in ${path}`, hint);
    }
    await listing.prepare(submissions.flatMap(({ entries }) => (fits(entries, mostBytes) ? entries : [])));
    return { submissions, strays, close: listing.close };
  } catch (error) {
    if (error instanceof CommandFailure || !(error instanceof Error)) throw error;
    const hint = 'an export is a folder, or a whole .zip, .tar or .tar.gz; try downloading it again';
    throw new CommandFailure(`cannot read ${path}: ${error.message.split('\n')[0]}`, hint);
  }
}

/** The download itself, where it is all that a folder or an archive holds. */
async function innerExport(
  outer: Listing,
  scratch: string,
  folder: string | undefined,
  mostBytes: number,
): Promise<Listing | undefined> {
  const [only, other] = outer.entries.filter(({ kind }) => kind !== 'folder');
  if (!only || other || only.path.length > 1 || !ARCHIVE.test(only.path.join()) || isFromSystem(only)) return undefined;
  if (!folder && only.size > mostBytes) return undefined;
  const path = folder ? join(folder, ...only.path) : await copied(outer, only, join(scratch, 'export'));
  // If it cannot be read, it is one student's, and is told of as such.
  const inner = await listArchive(path, scratch).catch(() => undefined);
  const isExport = inner && withoutWrapper(inner.entries, true).some(isFromSystem);
  (isExport ? outer : inner)?.close();
  return isExport ? inner : undefined;
}

async function copied(listing: Listing, entry: Entry, path: string): Promise<string> {
  await listing.prepare([entry]);
  await pipeline(await entry.open(), createWriteStream(path));
  return path;
}
