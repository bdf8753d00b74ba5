// The files that a client names.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Language } from '../../languages/language.js';
import type { SourceFile } from '../../source/source-file.js';

/** Reads a program, in the named language or in the one that it seems to be in. It throws if it cannot. */
export type Reader = (path: string, language: string | undefined) => [SourceFile, Language];

export function pathOf(address: string): string {
  return address.startsWith('file:') ? fileURLToPath(address) : resolve(address);
}

/** One spelling for a file, through links and whatever the case of a drive's letter. */
export function canonical(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
