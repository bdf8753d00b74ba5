// The library's options, and their checks. A wrong option is the caller's bug, so it throws; a wrong program never does.
import type { Language } from '../languages/language.js';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from '../languages/registry.js';
import { SourceFile } from '../source/source-file.js';

export const FORMATS = ['script', 'esm', 'cjs'] as const;
export type Format = (typeof FORMATS)[number];

export interface SourceOptions {
  language: LanguageName;
  /** Names the source in diagnostics and run-time errors. */
  filename?: string | undefined;
}

export interface TranspileOptions extends SourceOptions {
  /** A script for Node, which is the default, or a module for a host to import. */
  format?: Format | undefined;
  /** Also gives `map`. */
  sourceMap?: boolean | undefined;
  /** Also gives `declarations`. It needs the format `esm` or `cjs`. */
  declarations?: boolean | undefined;
  minify?: boolean | undefined;
  /** Makes the code to read rather than the fastest. It does the same. */
  plain?: boolean | undefined;
  /** The most loop rounds and calls that a run, or a call from the host, may take. */
  maxSteps?: number | undefined;
}

export interface RunOptions extends SourceOptions {
  stdin?: string | undefined;
  /** Runs the code that `transpile` gives with `plain`. */
  plain?: boolean | undefined;
  /** The most loop rounds and calls that the run may take. */
  maxSteps?: number | undefined;
}

export interface PluginOptions {
  /** Makes the code to read rather than the fastest. It does the same. */
  plain?: boolean | undefined;
  /** The most loop rounds and calls that a run, or a call from the host, may take. */
  maxSteps?: number | undefined;
  /** Writes `x.d.bkit.ts` beside `x.bkit`, where TypeScript's `allowArbitraryExtensions` looks for its types. */
  declarations?: boolean | undefined;
}

export function open(text: string, options: SourceOptions): [SourceFile, Language] {
  requireString('source', text);
  const language = LANGUAGES[oneOf('language', options?.language, LANGUAGE_NAMES)];
  const { filename = `input${language.extensions[0]}` } = options;
  return [new SourceFile(text, requireString('filename', filename)), language];
}

export function requireString(name: string, value: unknown): string {
  if (typeof value !== 'string') throw new TypeError(`${name} must be a string, not ${typeof value}`);
  return value;
}

export function flag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw new TypeError(`${name} must be true or false, not ${String(value)}`);
}

export function oneOf<T extends string>(name: string, value: unknown, allowed: readonly T[]): T {
  const found = allowed.find((candidate) => candidate === value);
  if (found === undefined) throw new TypeError(`${name} must be one of ${allowed.join(', ')}, not ${String(value)}`);
  return found;
}

export function stepLimit(maxSteps: number | undefined): number | undefined {
  if (maxSteps === undefined || maxSteps === Number.POSITIVE_INFINITY) return undefined;
  if (Number.isSafeInteger(maxSteps) && maxSteps >= 0) return maxSteps;
  throw new TypeError(`maxSteps must be a whole number from 0, not ${String(maxSteps)}`);
}
