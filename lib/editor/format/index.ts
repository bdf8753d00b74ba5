// The formatter: text → words → outline → lines → page. docs/formatting.md describes the style.
import type { Language } from '../../languages/language.js';
import { parseSource } from '../../pipeline/front-end.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { limits } from '../../source/limits.js';
import { replaceMany } from '../../source/pieces.js';
import { SourceFile } from '../../source/source-file.js';
import { grouped } from '../../source/wording.js';
import { Expectations } from './expectations.js';
import { linesOf } from './lines.js';
import { isSameOutline, outline } from './outline.js';
import { Page, printRows } from './page.js';

const MOST_ROUNDS = 8;

export interface FormatResult {
  /** After an error, the text as it was given. */
  text: string;
  diagnostics: Diagnostic[];
}

/**
 * Changes only white space, and the numbers of lines in a test's expectations. The text keeps its byte-order mark, and
 * its kind of line ending.
 */
export function formatText(text: string, language: Language, filename = 'input'): FormatResult {
  const source = new SourceFile(text, filename);
  const { problems } = parseSource(source, language, false);
  if (problems.hasErrors) return { text, diagnostics: problems.diagnostics() };
  const formatted = tidy(source, language);
  if (formatted === undefined) {
    const message = `formatted, the source would be longer than the limit of ${grouped(limits.sourceSize)} characters`;
    problems.reporter('lex').error('source-too-large', { start: 0, end: 0 }, message);
    return { text, diagnostics: problems.diagnostics() };
  }
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const lineEnding = lineEndingOf(text);
  return { text: mark + replaceMany(formatted, /\n/g, () => lineEnding), diagnostics: problems.diagnostics() };
}

/** Gives nothing if the result is too long. A test that no tidy text could pass keeps its layout. */
function tidy(source: SourceFile, language: Language): string | undefined {
  const original = new Expectations(source, language);
  let current = original;
  // Joining words to a whole line, or a longer number, can change what is around it, so a test is laid out until it rests.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const formatted = layOut(current, language);
    if (!formatted || original.whole.size === 0) return formatted?.source.text;
    if (formatted === current) return original.holdIn(current) ? current.source.text : source.text;
    current = new Expectations(new SourceFile(current.renumber(formatted), source.filename), language);
  }
  return source.text;
}

/** The result is read back, so that no fault here can damage a program. */
function layOut(original: Expectations, language: Language): Expectations | undefined {
  const { source } = original;
  const before = outline(original, language);
  if (!before) throw new Error('the formatter cannot read a sound program');
  const page = new Page(source, language);
  for (const line of linesOf(before.program, language.style)) {
    page.add(line);
    if (page.size > limits.sourceSize) return undefined;
  }
  page.end(before.end);
  const text = Array.from(printRows(page.rows), (row) => `${row}\n`).join('');
  if (text.length > limits.sourceSize) return undefined;
  if (text === source.text) return original;
  const formatted = new Expectations(new SourceFile(text, source.filename), language);
  const after = outline(formatted, language);
  if (!after || !isSameOutline(before, after)) throw new Error('formatting would change the program');
  return formatted;
}

/** The one that most lines have. */
function lineEndingOf(text: string): string {
  const counts = new Map([['\n', 0]]);
  for (const [ending] of text.matchAll(/\r\n?|\n/g)) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}
