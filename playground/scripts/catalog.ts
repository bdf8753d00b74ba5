// The languages and their examples, as the page gets them.

import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from '../../lib/languages/registry.js';
import { tokenize } from '../../lib/pipeline/front-end.js';
import { SourceFile } from '../../lib/source/source-file.js';
import { type Catalog, type Example, filenameOf } from '../src/program.js';

export { STAGES } from '../../lib/course/report.js';

interface Fixture {
  path: string;
  language: string | undefined;
  folder: string | undefined;
  source: string;
  expected: { input: string };
}

/** A comment that is meant for the test runner (docs/testing.md), not for a reader. */
const EXPECTATION = /^\S+ (?:output|input|exit|warning|run-time error):/;

export function catalogOf(fixtures: Fixture[]): Catalog {
  const entries = LANGUAGE_NAMES.map((name) => {
    const examples = fixtures
      .filter(({ language, folder }) => language === name && folder === 'examples')
      .map((fixture) => exampleOf(fixture, name));
    const { title, hasReports = false } = LANGUAGES[name];
    return [name, { title, filename: filenameOf(LANGUAGES[name]), hasReports, examples }];
  });
  return Object.fromEntries(entries);
}

function exampleOf({ path, source, expected }: Fixture, language: LanguageName): Example {
  const words = path.replace(/^.*\/|\.\w+$/g, '').replace(/[-_]/g, ' ');
  const title = words.charAt(0).toUpperCase() + words.slice(1);
  return { title, language, source: withoutExpectations(source, language), input: expected.input };
}

function withoutExpectations(text: string, language: LanguageName): string {
  const source = new SourceFile(text, '');
  const lines: (string | undefined)[] = source.text.split('\n');
  for (const token of tokenize(source, LANGUAGES[language]).tokens) {
    if (token.kind !== 'comment' || !EXPECTATION.test(token.text)) continue;
    const line = source.lineOf(token.start);
    lines[line - 1] = source.text.slice(source.lineStart(line), token.start).trimEnd() || undefined;
  }
  const kept = lines.filter((line) => line !== undefined).join('\n');
  return `${kept.replace(/\n{3,}/g, '\n\n').trim()}\n`;
}
