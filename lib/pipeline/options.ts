// The library's options, and their checks. A wrong option is the caller's bug, so it throws; a wrong program never does.
import type { Language } from '../languages/language.js';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from '../languages/registry.js';
import { SourceFile } from '../source/source-file.js';
import { didYouMean } from '../source/suggest.js';
import { quote } from '../source/wording.js';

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

/** An `AbortSignal`, spelt so that these types also hold in a project without those of Node or the DOM. */
type HostSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } } ? Signal : never;

/** With a limit on time or memory, or a signal, a program runs apart from its host. */
export interface Limits {
  /** The milliseconds that the program may run for. */
  timeout?: number | undefined;
  /** The MiB that its values may take. A browser cannot keep this limit, and refuses it. */
  maxMemory?: number | undefined;
  /** The bytes that it may print. */
  maxOutput?: number | undefined;
  /** Stops the program, and rejects with the signal's reason. */
  signal?: HostSignal | undefined;
}

/** A program's input and output as they happen. What either function throws ends the run, and rejects. */
export interface Conversing {
  /** Gives the next line when the program needs one, or null at the end of the input. It takes the place of `stdin`. */
  read?: (() => string | null | undefined | PromiseLike<string | null | undefined>) | undefined;
  /** Gets the output as it comes, and all of it before each `read`. */
  write?: ((text: string) => void) | undefined;
}

export interface RunOptions extends SourceOptions, Limits, Conversing {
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

type OptionName = keyof (TranspileOptions & RunOptions);

// biome-ignore format: a set of names that the type checker keeps complete
const OPTION_NAMES = Object.keys({
  language: 0, filename: 0, format: 0, sourceMap: 0, declarations: 0, minify: 0, plain: 0, maxSteps: 0,
  stdin: 0, read: 0, write: 0, timeout: 0, maxMemory: 0, maxOutput: 0, signal: 0,
} satisfies Record<OptionName, 0>);

/** An option that was ignored could be a misspelt limit. */
export function refuseUnknown(options: object | undefined, known: readonly string[]): void {
  const name = Object.keys(options ?? {}).find((key) => !known.includes(key));
  if (name === undefined) return;
  const hint = didYouMean(name, known) ?? `the options are ${known.join(', ')}`;
  throw new TypeError(`there is no option ${quote(name)}; ${hint}`);
}

/** Generated code cannot keep these, and must not be taken to. */
export function refuseRunLimits(options: TranspileOptions & Limits): void {
  const name = (['timeout', 'maxMemory', 'maxOutput', 'signal'] as const).find((key) => options[key] !== undefined);
  if (name) throw new TypeError(`only run can keep the limit ${quote(name)}; compiled code can have \`maxSteps\``);
}

export function open(text: string, options: SourceOptions): [SourceFile, Language] {
  requireString('source', text);
  if (typeof options === 'object') refuseUnknown(options, OPTION_NAMES);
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
  return wholeLimit('maxSteps', maxSteps);
}

export function runLimits({ timeout, maxMemory, maxOutput, signal }: Limits): Limits {
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw new TypeError(`signal must be an AbortSignal, not ${String(signal)}`);
  }
  return {
    timeout: positiveLimit('timeout', 'milliseconds', timeout),
    maxMemory: positiveLimit('maxMemory', 'MiB', maxMemory),
    maxOutput: wholeLimit('maxOutput', maxOutput),
    signal,
  };
}

export function conversing({ stdin, read, write }: RunOptions): Conversing {
  for (const [name, value] of Object.entries({ read, write })) {
    if (value !== undefined && typeof value !== 'function')
      throw new TypeError(`${name} must be a function, not ${value === null ? value : typeof value}`);
  }
  if (read && stdin !== undefined) throw new TypeError('run takes `stdin` or `read`, but not both');
  return { read, write };
}

function wholeLimit(name: string, value: number | undefined): number | undefined {
  if (value === undefined || value === Number.POSITIVE_INFINITY) return undefined;
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new TypeError(`${name} must be a whole number from 0, not ${String(value)}`);
}

function positiveLimit(name: string, unit: string, value: number | undefined): number | undefined {
  if (value === undefined || value === Number.POSITIVE_INFINITY) return undefined;
  if (typeof value === 'number' && value > 0) return value;
  throw new TypeError(
    `${name} must be a number of ${unit} above 0, not ${typeof value === 'string' ? `"${value}"` : String(value)}`,
  );
}
