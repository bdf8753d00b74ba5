// Telling a program's language from its file name or its text.

import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from '../languages/registry.js';
import type { SourceFile } from '../source/source-file.js';
import { parseStrictly } from '../syntax/parse.js';
import { tooLarge } from './capacity.js';
import { analyze } from './front-end.js';

const SAMPLE_SIZE = 64 * 1024;

export function languageOfFilename(filename: string): LanguageName | undefined {
  const lower = filename.toLowerCase();
  return LANGUAGE_NAMES.find((name) => LANGUAGES[name].extensions.some((extension) => lower.endsWith(extension)));
}

/**
 * The language that reads the text without error. Among several, or if none does, it is the one whose signs the text
 * shows most.
 */
export function languageOfText(source: SourceFile): LanguageName | undefined {
  if (source.text.trim() === '') return undefined;
  const parses = (name: LanguageName) =>
    !tooLarge(source, LANGUAGES[name]) && parseStrictly(LANGUAGES[name], source).isSound;
  const favourite = mostShown(LANGUAGE_NAMES, source);
  // A long text is too costly to read five times, and shows its signs well.
  if (favourite && source.text.length > SAMPLE_SIZE && parses(favourite)) return favourite;
  const parsing = LANGUAGE_NAMES.filter(parses);
  if (parsing.length === 0) return favourite;
  const valid = parsing.filter((name) => !analyze(source, LANGUAGES[name], { needsMain: true }).problems.hasErrors);
  if (valid.length === 1) return valid[0];
  // A fragment of one language can happen to parse in another.
  if (valid.length === 0 && favourite && parsing.every((name) => signsOf(name, source).length === 0)) return favourite;
  return parsing.length === 1 ? parsing[0] : mostShown(parsing, source);
}

/** Of two with as many signs, the one whose sign comes first: a program starts in its own language, and slips later. */
function mostShown(names: readonly LanguageName[], source: SourceFile): LanguageName | undefined {
  const shown = names.map((name) => ({ name, signs: signsOf(name, source) })).filter(({ signs }) => signs.length > 0);
  shown.sort((a, b) => b.signs.length - a.signs.length || Math.min(...a.signs) - Math.min(...b.signs));
  return shown[0]?.name;
}

/** Where each of the language's signs is first seen, in the start and the end of the text. */
function signsOf(name: LanguageName, { text }: SourceFile): number[] {
  const sample = text.length > 2 * SAMPLE_SIZE ? `${text.slice(0, SAMPLE_SIZE)}\n${text.slice(-SAMPLE_SIZE)}` : text;
  return LANGUAGES[name].signs.map((sign) => sample.search(sign)).filter((offset) => offset >= 0);
}
