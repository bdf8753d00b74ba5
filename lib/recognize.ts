// Telling a program's language from its file name or its text.
import { analyze, parseSource } from './analyze.js';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from './languages/registry.js';
import type { SourceFile } from './source/source-file.js';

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
  const parses = (name: LanguageName) => !parseSource(source, LANGUAGES[name]).problems.hasErrors;
  const favourite = mostShown(LANGUAGE_NAMES, source);
  // A long text is too costly to read five times, and shows its signs well.
  if (favourite && source.text.length > SAMPLE_SIZE && parses(favourite)) return favourite;
  const parsing = LANGUAGE_NAMES.filter(parses);
  if (parsing.length === 0) return favourite;
  const valid = parsing.filter((name) => !analyze(source, LANGUAGES[name], { needsMain: true }).problems.hasErrors);
  if (valid.length === 1) return valid[0];
  // A fragment of one language can happen to parse in another.
  if (valid.length === 0 && favourite && parsing.every((name) => signsOf(name, source) === 0)) return favourite;
  return parsing.length === 1 ? parsing[0] : mostShown(parsing, source);
}

function mostShown(names: readonly LanguageName[], source: SourceFile): LanguageName | undefined {
  const [best, second] = names
    .map((name) => ({ name, score: signsOf(name, source) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score > (second?.score ?? 0) ? best.name : undefined;
}

function signsOf(name: LanguageName, { text }: SourceFile): number {
  const sample = text.length > 2 * SAMPLE_SIZE ? `${text.slice(0, SAMPLE_SIZE)}\n${text.slice(-SAMPLE_SIZE)}` : text;
  return LANGUAGES[name].signs.filter((sign) => sign.test(sample)).length;
}
