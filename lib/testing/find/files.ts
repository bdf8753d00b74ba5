// Reading the files of tests, as any editor or shell may have saved them.
import { readFileSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { $decodeText } from '../../../runtime-js/values/encoding.js';
import { decode } from '../../source/decode.js';
import { CommandFailure, withFile } from '../../source/failure.js';
import { limits } from '../../source/limits.js';

function readBytes(path: string): Uint8Array {
  const stats = withFile('read', path, () => statSync(path));
  // A pipe or a device may never end.
  if (!stats.isFile()) throw new CommandFailure(`cannot read ${path}: it is not an ordinary file`);
  if (stats.size > limits.sourceSize) {
    throw new CommandFailure(`cannot read ${path}: it is larger than the limit of ${limits.sourceSize / 2 ** 20} MiB`);
  }
  return withFile('read', path, () => readFileSync(path));
}

export function readProgram(path: string): string {
  const text = decode(readBytes(path));
  if (text === undefined) throw new CommandFailure(`cannot read ${path}: it is a binary file, not text`);
  return text;
}

/** Input or output, which may hold any bytes. `raw` is what a command that printed those very bytes is heard to say. */
export function readData(path: string): { text: string; raw: string } {
  const bytes = readBytes(path);
  const text = (decode(bytes) ?? $decodeText(bytes)).replace(/^\uFEFF/, '');
  return { text, raw: new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes) };
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function nameOf(path: string): string {
  return path.split(sep).join('/');
}

/** Orders `pass2` before `pass10`, and the same on every machine. */
export function inNaturalOrder(names: readonly string[]): string[] {
  const keyed = names.map((name) => ({ name, key: `${name.replace(/\d+/g, (n) => n.padStart(20, '0'))}\0${name}` }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}
