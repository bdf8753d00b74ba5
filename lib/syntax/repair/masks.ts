// Faults of the text as a whole, which make nonsense of many tokens at once. Each is reported, and blanked out.
import { type Finding, fix } from '../../source/problems.js';
import type { Span } from '../../source/span.js';
import { quote } from '../../source/wording.js';
import type { Token } from '../token.js';

export interface Mask {
  finding: Finding;
  blanks: readonly Span[];
}

const MARKER = /^(?:<{7}(?= |$)|\|{7}(?= |$)|={7}$|>{7}(?= |$)).*\n?/gm;
const COMMENTS_TRIED = 8;

/** The same text, with spaces where the masks are. */
export function masked(text: string, masks: readonly Mask[]): string {
  const blanks = masks.flatMap((mask) => mask.blanks).sort((a, b) => a.start - b.start);
  let done = 0;
  const parts = blanks.map(({ start, end }) => {
    const [kept, blank] = [text.slice(done, start), text.slice(Math.max(start, done), end)];
    done = Math.max(done, end);
    return kept + blank.replace(/[^\n]/g, ' ');
  });
  return parts.join('') + text.slice(done);
}

/** What a version control system leaves of a failed merge. The first version is read. */
export function mergeConflicts(text: string): Mask[] {
  const masks: Mask[] = [];
  let markers: Span[] = [];
  for (const { 0: line, index } of text.matchAll(MARKER)) {
    const marker = { start: index, end: index + line.length };
    markers = line.startsWith('<') ? [marker] : markers.length > 0 ? [...markers.slice(0, 2), marker] : [];
    const [open, middle] = markers;
    if (!line.startsWith('>') || !open || !middle || middle === marker) continue;
    const second = text.lastIndexOf('\n=======\n', index) + '\n=======\n'.length;
    const versions = {
      first: text.slice(open.end, middle.start),
      second: text.slice(Math.max(second, middle.end), index),
    };
    const whole = { start: open.start, end: marker.end };
    const finding = {
      code: 'merge-conflict',
      span: { start: open.start, end: open.start + 7 },
      message: 'this starts a merge conflict that was never resolved',
      notes: [{ message: 'it ends here', span: { start: index, end: index + 7 } }],
      hint: 'keep the lines that you want, and delete the others with the marker lines',
      fixes: Object.entries(versions).map(([which, kept]) => fix(`keep the ${which} version`, whole, kept)),
      doubts: whole,
    };
    masks.push({ finding, blanks: [open, { start: middle.start, end: marker.end }] });
    markers = [];
  }
  return masks;
}

/** The comments that may have been meant to end on their first line, and run on into the next comment. */
export function runawayComments(comments: readonly Token[], [open, close]: readonly [string, string]): Mask[] {
  const suspects = comments.filter(({ text }) => {
    return (
      text.startsWith(open) &&
      text.includes('\n') &&
      /^.*\w/.test(text) &&
      (open === close || text.includes(open, open.length))
    );
  });
  return suspects.slice(0, COMMENTS_TRIED).map(({ text, start, end }) => {
    const lineEnd = start + text.slice(0, text.indexOf('\n')).trimEnd().length;
    const finding = {
      code: 'unterminated-comment',
      span: { start, end: start + open.length },
      message: 'this comment is not closed, so it takes in the code after it',
      notes: [{ message: 'it runs on to here', span: { start: end - close.length, end } }],
      hint: `close it with ${quote(close)}`,
      fixes: [fix(`insert ${quote(close)}`, { start: lineEnd, end: lineEnd }, ` ${close}`)],
    };
    return { finding, blanks: [{ start, end: lineEnd }] };
  });
}
