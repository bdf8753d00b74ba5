// The formatter: text → words → outline → lines → page. docs/formatting.md describes the style.
import type { Language } from '../../languages/language.js';
import { parseSource } from '../../pipeline/front-end.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { SourceFile } from '../../source/source-file.js';
import { linesOf } from './lines.js';
import { isSameOutline, outline } from './outline.js';
import { Page, printRows } from './page.js';

export interface FormatResult {
  /** After an error, the text as it was given. */
  text: string;
  diagnostics: Diagnostic[];
}

/** Changes only white space. The text keeps its byte-order mark, and its kind of line ending. */
export function formatText(text: string, language: Language, filename = 'input'): FormatResult {
  const source = new SourceFile(text, filename);
  const { problems } = parseSource(source, language, false);
  const formatted = problems.hasErrors ? text : layOut(source, language, lineEndingOf(text));
  if (formatted === undefined) {
    const message = 'formatting would change this program, so it is left as it is';
    const hint = 'this is a fault in Lectern, not in your program; please report it with the file';
    problems.reporter('parse').error('cannot-format', { start: 0, end: 0 }, message, { hint });
  }
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { text: problems.hasErrors ? text : mark + formatted, diagnostics: problems.diagnostics() };
}

/** The result is read back, and given only if it is the same program. */
function layOut(source: SourceFile, language: Language, lineEnding: string): string | undefined {
  const before = outline(source, language);
  if (!before) return undefined;
  const page = new Page(source, language);
  for (const line of linesOf(before.program, language.style)) page.add(line);
  page.end(before.end);
  const text = Array.from(printRows(page.rows), (row) => `${row}\n`).join('');
  const after = text === source.text ? before : outline(new SourceFile(text, source.filename), language);
  return after && isSameOutline(before, after) ? text.replaceAll('\n', lineEnding) : undefined;
}

/** The one that most lines have. */
function lineEndingOf(text: string): string {
  const counts = new Map([['\n', 0]]);
  for (const [ending] of text.matchAll(/\r\n?|\n/g)) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}
