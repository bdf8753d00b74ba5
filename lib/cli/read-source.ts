import { closeSync, openSync } from 'node:fs';
import { $readSome } from '../../runtime-js/io/descriptors.js';
import type { Language } from '../languages/language.js';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from '../languages/registry.js';
import { languageOfFilename, languageOfText } from '../pipeline/recognize.js';
import { decode } from '../source/decode.js';
import { CommandFailure, withFile } from '../source/failure.js';
import { limits } from '../source/limits.js';
import { SourceFile } from '../source/source-file.js';
import { alternatives } from '../source/wording.js';

const CHUNK_SIZE = 64 * 1024;

const filenameOf = (path: string) => (path === '-' ? '<stdin>' : path);

/** Reads a file, or standard input for `-`. */
export function readBytes(path: string): Uint8Array {
  return withFile('read', filenameOf(path), () => readLimited(path, filenameOf(path)));
}

export function readSource(path: string, bytes = readBytes(path)): SourceFile {
  const filename = filenameOf(path);
  const text = decode(bytes);
  if (text === undefined) throw new CommandFailure(`cannot read ${filename}: it is a binary file, not text`);
  return new SourceFile(text, filename);
}

/** Reads a program, and finds its language from the flag, else the extension, else the text. */
export function readProgram(path: string, flag: LanguageName | undefined, bytes?: Uint8Array): [SourceFile, Language] {
  const source = readSource(path, bytes);
  const name = flag ?? languageOfFilename(path) ?? languageOfText(source);
  if (name) return [source, LANGUAGES[name]];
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
