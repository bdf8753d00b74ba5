// Diagnostics as text for a terminal: the one place that draws them.
import { $printable } from '../../runtime-js/values/printable.js';
import { type Paint, painter, type Style } from './colours.js';
import type { Diagnostic, Note } from './diagnostic.js';
import type { SourceFile } from './source-file.js';
import type { Position } from './span.js';

/** A frame shows at most this many characters of a line. */
const WINDOW = 100;
const TAB = '    ';
const WIDE =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}\p{Emoji_Presentation}]/u;

/** An underlined stretch of one line. */
interface Mark {
  start: Position;
  end: Position;
  style: Style;
  label: string;
}

export function render(diagnostic: Diagnostic, source: SourceFile, colour = false): string {
  const paint = painter(colour);
  const { filename, start, end, severity, code, message, notes, hint } = diagnostic;
  const marks: Mark[] = [{ start, end, style: severity, label: '' }];
  const footers: string[] = [];
  for (const note of notes) {
    // The calls behind a run-time error are listed, as the frame would put them in the order of their lines.
    if (note.start && note.end && diagnostic.phase !== 'run')
      marks.push({ start: note.start, end: note.end, style: 'note', label: note.message });
    else footers.push(renderNote(note, colour));
  }
  if (hint) footers.push(` ${paint('note', 'hint')}: ${$printable(hint)}`);
  const place = paint('bold', `${$printable(filename)}:${start.line}:${start.column}`);
  const heading = `${place}: ${paint(severity, `${severity}[${code}]`)}: ${$printable(message)}`;
  return `${[heading, ...frame(marks, source, paint), ...footers].join('\n')}\n`;
}

export function renderNote({ message }: Note, colour = false): string {
  return ` ${painter(colour)('note', 'note')}: ${$printable(message)}`;
}

function frame(marks: Mark[], source: SourceFile, paint: Paint): string[] {
  const gutterWidth = String(Math.max(...marks.map((mark) => mark.start.line))).length;
  const gutter = (label: string) => paint('faint', ` ${label.padStart(gutterWidth)} |`);
  const lines: string[] = [];
  let shown = '';
  for (const mark of marks.toSorted((a, b) => a.start.line - b.start.line)) {
    const { before, marked, after } = excerpt(mark, source);
    const line = `${gutter(String(mark.start.line))} ${before}${marked}${after}`.trimEnd();
    if (line !== shown) lines.push(line);
    shown = line;
    const underline = (mark.style === 'note' ? '-' : '^').repeat(Math.max(1, width(marked)));
    const label = paint(mark.style, `${underline} ${$printable(mark.label)}`.trimEnd());
    lines.push(`${gutter('')} ${' '.repeat(width(before))}${label}`);
  }
  return lines;
}

/** The mark's first line as it will be shown, cut to a window around the mark. */
function excerpt({ start, end }: Mark, source: SourceFile) {
  const lineStart = source.lineStart(start.line);
  const lineEnd = source.lineStart(start.line + 1) - 1;
  const markStart = Math.min(source.offset(start), lineEnd);
  const from = lineEnd - lineStart <= WINDOW ? lineStart : Math.max(lineStart, markStart - WINDOW / 2);
  const to = Math.min(lineEnd, from + WINDOW);
  const markEnd = end.line === start.line ? Math.min(source.offset(end), to) : to;
  const show = (left: number, right: number) => $printable(source.text.slice(left, right).replaceAll('\t', TAB));
  return {
    before: (from > lineStart ? '…' : '') + show(from, markStart),
    marked: show(markStart, markEnd),
    after: show(markEnd, to) + (to < lineEnd ? '…' : ''),
  };
}

/** How many cells of a terminal the text fills. */
export function width(text: string): number {
  let cells = 0;
  for (const character of text) cells += /\p{Mn}|\p{Me}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return cells;
}
