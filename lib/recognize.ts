// Telling a program's language from its file name or its text.
import { analyze, parseSource } from './analyze.js';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from './languages/registry.js';
import type { SourceFile } from './source/source-file.js';

const SAMPLE_SIZE = 64 * 1024;

export function languageOfFilename(filename: string): LanguageName | undefined {
  const lower = filename.toLowerCase();
  return LANGUAGE_NAMES.find((name) => LANGUAGES[name].extensions.some((extension) => lower.endsWith(extension)));
}

/** The one language that reads the text without error, or failing that the one whose signs it shows most. */
export function languageOfText(source: SourceFile): LanguageName | undefined {
  const parsing = LANGUAGE_NAMES.filter((name) => !parseSource(source, LANGUAGES[name]).problems.hasErrors);
  if (parsing.length === 1) return parsing[0];
  const valid = parsing.filter((name) => !analyze(source, LANGUAGES[name], { needsMain: true }).problems.hasErrors);
  if (valid.length === 1) return valid[0];
  const sample = source.text.slice(0, SAMPLE_SIZE);
  const [best, second] = (parsing.length > 0 ? parsing : LANGUAGE_NAMES)
    .map((name) => ({ name, score: LANGUAGES[name].signs.filter((sign) => sign.test(sample)).length }))
    .sort((a, b) => b.score - a.score);
  return best && best.score > (second?.score ?? 0) ? best.name : undefined;
}
