import arg from 'arg';
import { isLanguageName, LANGUAGE_NAMES, type LanguageName } from '../languages/registry.js';
import { CommandFailure } from '../source/failure.js';
import { didYouMean } from '../source/suggest.js';
import { alternatives, quote } from '../source/wording.js';

export const USAGE_HINT = 'see `transpile --help`';

export type FlagSpec = arg.Spec;

/** Parses a command's flags, and refuses any other. */
export function parseFlags<T extends FlagSpec>(argv: string[], spec: T): arg.Result<T> {
  try {
    return arg(spec, { argv });
  } catch (error) {
    if (!(error instanceof arg.ArgError)) throw error;
    const flag = /-\S+/.exec(error.message)?.[0] ?? '';
    if (error.code !== 'ARG_UNKNOWN_OPTION') throw new CommandFailure(`${quote(flag)} needs a value`, USAGE_HINT);
    throw new CommandFailure(
      `this command has no option ${quote(flag)}`,
      didYouMean(flag, Object.keys(spec)) ?? USAGE_HINT,
    );
  }
}

/** After `--`, no word is a flag or a command. */
export function beforeSeparator(argv: string[]): string[] {
  return argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
}

/** The position of the first word that is neither a flag nor a flag's value, or -1. */
export function firstPositional(words: readonly string[], spec: FlagSpec): number {
  const takesValue = (flag: string): boolean => {
    const [reader] = Object.hasOwn(spec, flag) ? [spec[flag]].flat() : [];
    return typeof reader === 'string' ? takesValue(reader) : reader !== undefined && reader !== Boolean;
  };
  return words.findIndex((word, n) => !/^-./.test(word) && !takesValue(words[n - 1] ?? ''));
}

export function singleFile(positionals: readonly string[]): string {
  const [file, extra] = positionals;
  if (file === undefined) throw new CommandFailure('no file is named', USAGE_HINT);
  if (extra !== undefined)
    throw new CommandFailure(`one file is expected, but ${quote(extra)} follows ${quote(file)}`, USAGE_HINT);
  return file;
}

/** Reads a value that must be one of a few words. */
export function choice<T extends string>(what: string, value: string, allowed: readonly T[]): T {
  const found = allowed.find((candidate) => candidate === value.toLowerCase());
  if (found !== undefined) return found;
  throw new CommandFailure(`${what} must be ${alternatives(allowed)}, not ${quote(value)}`, didYouMean(value, allowed));
}

export function languageFlag(value: string): LanguageName {
  return isLanguageName(value) ? value : choice('--lang', value, LANGUAGE_NAMES);
}

export function wholeNumberFlag(name: string): (value: string) => number {
  return (value) => {
    if (/^\d+(e\d+)?$/.test(value) && Number.isSafeInteger(Number(value))) return Number(value);
    throw new CommandFailure(`${name} must be a whole number, not ${quote(value)}`);
  };
}

export const stepsFlag = wholeNumberFlag('--max-steps');

export function rangeFlag(flag: string, least: number, most: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new CommandFailure(`${flag} must be a whole number from ${least} to ${most}, not ${quote(value)}`);
  };
}
