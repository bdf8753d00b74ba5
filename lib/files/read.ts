// Reading programs, and the files of tests, as any editor or shell may have saved them.
import { closeSync, openSync, statSync } from 'node:fs';
import { $readSome } from '../../runtime-js/io/descriptors.js';
import type { Language } from '../languages/language.js';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from '../languages/registry.js';
import { languageOfFilename, languageOfText } from '../pipeline/recognize.js';
import { CommandFailure, withFile } from '../source/failure.js';
import { limits } from '../source/limits.js';
import { SourceFile } from '../source/source-file.js';
import { alternatives } from '../source/wording.js';
import { decode, decodeData, losslessText } from './decode.js';

const CHUNK_SIZE = 64 * 1024;
const SAMPLE_SIZE = 4096;

const filenameOf = (path: string) => (path === '-' ? '<stdin>' : path);

/** Reads a file, or standard input for `-`. */
export function readBytes(path: string): Uint8Array {
  return withFile('read', filenameOf(path), () => readLimited(path, filenameOf(path)));
}

/** For a file that the user has not named, and which must not be a pipe or a device, since those may wait for ever. */
export function readOrdinary(path: string): Uint8Array {
  if (withFile('read', path, () => statSync(path)).isFile()) return readBytes(path);
  throw new CommandFailure(`cannot read ${path}: it is not an ordinary file`);
}

/** A program's text, with its own line endings. */
export function readText(path: string, bytes = readBytes(path)): string {
  const text = decode(bytes);
  if (!looksBinary(text)) return text;
  throw new CommandFailure(`cannot read ${filenameOf(path)}: it is a binary file, or text that must be saved as UTF-8`);
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  const controls = sample.match(/[^\P{Cc}\t\n\v\f\r]/gu)?.length ?? 0;
  return controls > 2 && controls * (sample.includes('\0') ? 50 : 10) > sample.length;
}

export function readSource(path: string, bytes?: Uint8Array): SourceFile {
  return new SourceFile(readText(path, bytes), filenameOf(path));
}

/** Input or output, which may hold any bytes. `raw` is what a command that printed those very bytes is heard to say. */
export function readData(path: string): { text: string; raw: string } {
  const bytes = readOrdinary(path);
  return { text: decodeData(bytes), raw: losslessText(bytes) };
}

/** Reads a program, and finds its language from the flag, else the extension, else the text. */
export function readProgram(path: string, flag: LanguageName | undefined, bytes?: Uint8Array): [SourceFile, Language] {
  const source = readSource(path, bytes);
  return [source, LANGUAGES[flag ?? languageOf(source)]];
}

export function languageOf(source: SourceFile): LanguageName {
  const name = languageOfFilename(source.filename) ?? languageOfText(source);
  if (name) return name;
  const reason = source.text.trim() === '' ? ': it is empty' : '';
  throw new CommandFailure(
    `cannot tell the language of ${source.filename}${reason}`,
    `name it with --lang: ${alternatives(LANGUAGE_NAMES)}`,
  );
}

/** Reads in chunks, because a pipe or a device does not tell its size and may never end. */
function readLimited(path: string, filename: string): Uint8Array {
  const descriptor = path === '-' ? 0 : openSync(path, 'r');
  const chunks: Uint8Array[] = [];
  try {
    const buffer = new Uint8Array(CHUNK_SIZE);
    for (let size = 0; size <= limits.sourceSize; ) {
      const length = $readSome(descriptor, buffer);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(buffer.slice(0, length));
      size += length;
    }
  } finally {
    if (path !== '-') closeSync(descriptor);
  }
  throw new CommandFailure(
    `cannot read ${filename}: it is larger than the limit of ${limits.sourceSize / 2 ** 20} MiB`,
  );
}
